import type { Response, Router } from 'express';
import type { Row, Values } from './resource';
import type { OrPromise, RowHooks, Scope } from './rowHooks';
import type { OwnedRows } from './rows';

/** Runs `work` as the user who is asking. */
export type WithRows<Schema = unknown> = <Result>(
  response: Response,
  work: (rows: OwnedRows, scope: Scope<Schema>) => Promise<Result>,
) => Promise<Result>;

/** A product's own part in a resource's API. Any hook can refuse by throwing an `ApiError`. */
export interface Hooks<Shown = Row, Given = Values, Schema = unknown> extends RowHooks<
  Shown,
  Given,
  Schema
> {
  beforeDelete?(row: Shown, scope: Scope<Schema>): OrPromise<void>;
  /** Each answers `POST /:id/<name>`, in a transaction. It gives the fields to change. */
  actions?: Record<string, (row: Shown, scope: Scope<Schema>) => OrPromise<Partial<Given>>>;
  /** Adds routes below the resource's path. Whoever may read reaches them, a visitor only by GET. */
  routes?(router: Router, withRows: WithRows<Schema>): void;
}
