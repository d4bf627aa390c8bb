import type { Kysely, SelectQueryBuilder } from 'kysely';
import type { Description } from '../../../app/shared/resource';
import type { Policy } from './policy';

/** Each rule's field is a column of the same name. */
export interface OwnedResource extends Omit<Description, 'path'> {
  table: string;
  /** Without one, each user has only their own rows. */
  policy?: Policy;
}

export type Values = Record<string, unknown>;

export type Row = Values & { id: number; version: number };

/** For code that serves any table. */
export type AnyDatabase = Kysely<Record<string, Values>>;

export type Select = SelectQueryBuilder<Record<string, Values>, string, Values>;
