import type { Problems } from '../../../app/shared/validation';
import type { Row, Values } from './resource';
import type { Scope } from './scope';

export type { Scope };

export type OrPromise<Value> = Value | Promise<Value>;

/** The hooks that every query of ./rows.ts runs, also from a route of your own. */
export interface RowHooks<Shown = Row, Given = Values, Schema = unknown> {
  /** Before each create, edit and action. It names the fields that are wrong, if any are. */
  beforeSave?(values: Given, scope: Scope<Schema> & { old?: Shown }): OrPromise<Problems | void>;
  /** Added to each row in every answer and in the export, and never stored. */
  computed?: {
    [Name in keyof Shown]?: (row: Shown, scope: Scope<Schema>) => OrPromise<Shown[Name]>;
  };
}
