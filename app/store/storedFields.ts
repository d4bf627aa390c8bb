import { isImmutable } from 'immutable';

export type Fields = Record<string, unknown>;

export interface Persistence {
  /** Raise it whenever the shape of what is stored changes. */
  version: number;
  /** The fields to store. By default, all of them. */
  pick?: (slice: never) => Fields;
  /** Brings fields stored under an older version up to date. Without it, they are not used. */
  migrate?: (fields: Fields, version: number) => Fields;
}

export const fieldsOf = (slice: unknown) =>
  (isImmutable(slice) ? slice.toObject() : slice) as Fields;

export const storageKey = (key: string) => `bedplate:state:${key}`;
