import type { Kysely, SelectQueryBuilder } from 'kysely';
import type { Description } from '../../../app/shared/resource';

/** Each rule's field is a column of the same name. */
export interface OwnedResource extends Omit<Description, 'path'> {
  table: string;
}

export type Values = Record<string, unknown>;

export type Row = Values & { id: number; version: number };

/** For code that serves any table. */
export type AnyDatabase = Kysely<Record<string, Values>>;

export type Select = SelectQueryBuilder<Record<string, Values>, string, Values>;

/** The rows of `table` that a user may see. Every read starts here, that of a related row too. */
export const visibleRows = (db: AnyDatabase, table: string, userId: number): Select =>
  db.selectFrom(table).where('ownerId', '=', userId);
