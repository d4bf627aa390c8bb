import type { Response, Router } from 'express';
import type { Kysely } from 'kysely';
import type { Problems } from '../../../app/shared/validation';
import type { Row, Values } from './resource';
import type { OwnedRows } from './rows';

type OrPromise<Value> = Value | Promise<Value>;

export interface Scope<Schema = unknown> {
  /** Reaches every user's rows, so say `where('ownerId', '=', userId)` in a query of your own. */
  db: Kysely<Schema>;
  userId: number;
}

/** Runs `work` on the rows of the user who is asking. */
export type WithRows<Schema = unknown> = <Result>(
  response: Response,
  work: (rows: OwnedRows, scope: Scope<Schema>) => Promise<Result>,
) => Promise<Result>;

/** A product's own part in a resource's API. Any hook can refuse by throwing an `ApiError`. */
export interface Hooks<Shown = Row, Given = Values, Schema = unknown> {
  /** Before each create, edit and action. It names the fields that are wrong, if any are. */
  beforeSave?(values: Given, scope: Scope<Schema> & { old?: Shown }): OrPromise<Problems | void>;
  beforeDelete?(row: Shown, scope: Scope<Schema>): OrPromise<void>;
  /** Added to each row in every answer and in the export, and never stored. */
  computed?: {
    [Name in keyof Shown]?: (row: Shown, scope: Scope<Schema>) => OrPromise<Shown[Name]>;
  };
  /** Each answers `POST /:id/<name>`, in a transaction. It gives the fields to change. */
  actions?: Record<string, (row: Shown, scope: Scope<Schema>) => OrPromise<Partial<Given>>>;
  /** Adds routes below the resource's path. Only signed-in users reach them. */
  routes?(router: Router, withRows: WithRows<Schema>): void;
}
