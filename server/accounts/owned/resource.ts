import type { Kysely } from 'kysely';
import type { ListColumns } from '../../../app/shared/list';
import type { Rules } from '../../../app/shared/validation';

export interface OwnedResource extends ListColumns {
  table: string;
  /** Each rule's field is a column of the same name. */
  rules: Rules;
}

export type Values = Record<string, unknown>;

export type Row = Values & { id: number; version: number };

/** For code that serves any table. */
export type AnyDatabase = Kysely<Record<string, Values>>;
