import type { Kysely } from 'kysely';
import type { Problems } from '../../../app/shared/validation';
import type { Row, Values } from './resource';

export type OrPromise<Value> = Value | Promise<Value>;

export interface Scope<Schema = unknown> {
  /** Reaches every user's rows, so say `where('ownerId', '=', userId)` in a query of your own. */
  db: Kysely<Schema>;
  userId: number;
}

/** The hooks that every query of ./rows.ts runs, also from a route of your own. */
export interface RowHooks<Shown = Row, Given = Values, Schema = unknown> {
  /** Before each create, edit and action. It names the fields that are wrong, if any are. */
  beforeSave?(values: Given, scope: Scope<Schema> & { old?: Shown }): OrPromise<Problems | void>;
  /** Added to each row in every answer and in the export, and never stored. */
  computed?: {
    [Name in keyof Shown]?: (row: Shown, scope: Scope<Schema>) => OrPromise<Shown[Name]>;
  };
}
