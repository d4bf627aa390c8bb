import type { Place } from './report';
import type { Json, SagaEntry } from './schema';

export type Path = (string | number)[];

/** Where a thing is declared or, given keys, where a part of it is. */
export type Locate = (...path: Path) => Place;

export interface Field {
  name: string;
  initial: Json;
  namedType?: string;
  at: Locate;
}

export interface Assignment {
  field: string;
  value: Json;
  /** Set when the value comes from the payload: `[]` for all of it, `['x']` for `payload.x`. */
  part?: string[];
}

export interface Action {
  name: string;
  describe?: string;
  set: Assignment[];
  hasPayload: boolean;
  namedType?: string;
  isCustom: boolean;
  isProp: boolean;
  saga?: SagaEntry;
  at: Locate;
}

export interface Reducer {
  name: string;
  describe?: string;
  fields: Field[];
  actions: Action[];
  isMapped: boolean;
  at: Locate;
}

/** One reducer's entry under `import`. */
export interface Import {
  /** As it is written, and as a folder of the project. */
  from: string;
  folder: string;
  reducer: string;
  selectors: string[];
  actions: string[];
  at: Locate;
}

/** A container's suit.json, with the files that it composes. */
export interface Suit {
  folder: string;
  reducers: Reducer[];
  imports: Import[];
}

/** What one reducer, the container's own or another's, adds to the props. */
export interface Share {
  folder: string;
  reducer: string;
  fields: Field[];
  actions: Action[];
  at: Locate;
}

export const actionsOf = ({ reducers }: Suit) => reducers.flatMap(({ actions }) => actions);

export const named = <Item extends { name: string }>(items: readonly Item[], name?: string) =>
  items.find((item) => item.name === name);

export const namesIn = (items: readonly { name: string }[]) => items.map(({ name }) => name);

/** The keys after `payload` in "payload.items[0].id". Any other value is a literal, and has none. */
export function partOf(value: Json): string[] | undefined {
  const isPart = typeof value === 'string' && /^payload(\.[\p{L}\d_$-]+|\[\d+\])*$/u.test(value);
  return isPart
    ? value
        .split(/[.[\]]+/)
        .filter(Boolean)
        .slice(1)
    : undefined;
}

/** A URL as its pieces of text and, between them, the parts of the payload that `{…}` names. */
export const piecesOf = (url: string) =>
  url
    .split(/\{([^{}]*)\}/)
    .map((piece, index) => (index % 2 ? (partOf(piece) ?? `{${piece}}`) : piece));

export const partsInUrl = (saga?: SagaEntry) =>
  piecesOf(saga?.url ?? '').filter((piece) => typeof piece !== 'string');
