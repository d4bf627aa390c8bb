import { quote } from '../../generators/format';
import { partsInUrl, type Action, type Field, type Reducer } from '../model';
import type { Json } from '../schema';

/** The members of a union type. None at all stands for `unknown`. */
type Union = string[];

const print = (union: Union) => [...new Set(union)].join(' | ') || 'unknown';

const objectType = (entries: [string, string][]) =>
  `{ ${entries.map(([key, type]) => `${quote(key)}: ${type}`).join('; ')} }`;

function typeOf(value: Json): string {
  if (value === null) return 'null';
  if (Array.isArray(value)) return `readonly (${print(unionOf(value))})[]`;
  if (typeof value !== 'object') return typeof value;
  const entries = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  if (entries.length === 0) return 'Record<string, unknown>';
  return objectType(entries.map(([key, item]) => [key, print(unionOf([item]))]));
}

/** Null alone says nothing about what will take its place. */
const unionOf = (values: Json[]): Union =>
  values.every((value) => value === null) ? [] : values.map(typeOf);

const assignmentsTo = ({ name }: Field, { actions }: Reducer) =>
  actions.flatMap((action) =>
    action.set.filter(({ field }) => field === name).map((each) => ({ ...each, action })),
  );

/** A field's type from what the file says of the field itself. */
function ownType(field: Field, reducer: Reducer): Union {
  const assignments = assignmentsTo(field, reducer);
  const values = [
    field.initial,
    ...assignments.filter(({ part }) => !part).map(({ value }) => value),
  ];
  const inferred = unionOf(values);

  // A field that starts as null and only ever gets one named payload has that payload's type.
  const [given, ...others] = new Set(
    assignments.flatMap(({ part, action }) =>
      part ? [part.length === 0 ? action.namedType : undefined] : [],
    ),
  );
  const name = field.namedType ?? (inferred.length + others.length === 0 ? given : undefined);
  if (!name) return inferred;
  if (name === 'unknown') return [];
  return values.includes(null) && !/(^|\| )null($| \|)/.test(name) ? [name, 'null'] : [name];
}

/** The type of one part of a payload: that of a field which it goes to. */
function partType(part: string[], action: Action, reducer: Reducer): Union {
  const isPart = (other?: string[]) => other?.join('.') === part.join('.');
  const targets = reducer.fields
    .filter(({ name }) => action.set.some((each) => each.field === name && isPart(each.part)))
    .sort((a, b) => Number(!a.namedType) - Number(!b.namedType));
  const type = targets.map((field) => ownType(field, reducer)).find((union) => union.length > 0);
  return type ?? (partsInUrl(action.saga).some(isPart) ? ['string', 'number'] : []);
}

/** A field also has to hold a payload that it shares with a field of another type. */
export function fieldType(field: Field, reducer: Reducer) {
  const own = ownType(field, reducer);
  if (field.namedType || own.length === 0) return print(own);
  const shared = assignmentsTo(field, reducer).flatMap(({ part, action }) =>
    part && !action.namedType ? partType(part, action, reducer) : [],
  );
  return print([...own, ...shared]);
}

const partsOf = ({ set, saga }: Action) => [
  ...set.flatMap(({ part }) => (part ? [part] : [])),
  ...partsInUrl(saga),
];

/** The keys that an action reads from the part of its payload at `path`. */
export const keysBelow = (path: string[], action: Action) => [
  ...new Set(
    partsOf(action)
      .filter((part) => path.every((key, index) => part[index] === key))
      .flatMap((part) => part[path.length] ?? []),
  ),
];

export function payloadType(action: Action, reducer: Reducer, path: string[] = []): string {
  if (action.namedType) return action.namedType;
  const [whole, keys] = [partType(path, action, reducer), keysBelow(path, action)];
  if (keys.length === 0) return print(whole);
  const parts = objectType(keys.map((key) => [key, payloadType(action, reducer, [...path, key])]));
  return whole.length > 0 ? `(${print(whole)}) & ${parts}` : parts;
}
