// Applies the policies. Every query of a resource's rows gets its condition from here.
import { expressionBuilder } from 'kysely';
import type { Offers } from '../../../app/shared/accounts/types';
import type { Permission } from '../../../app/shared/resource';
import { ApiError } from '../../api/errors';
import { owner, type Asker, type Policy } from './policy';
import type { AnyDatabase, OwnedResource, Select, Values } from './resource';

type Ruled = Pick<OwnedResource, 'table' | 'policy'>;

const PRIVATE: Policy = { read: owner, write: owner };

/** By table, for the code that knows a resource by no more than that: a relation, or the session. */
const declared = new Map<string, Ruled & { path?: string }>();

/** A query may say `lineItems` for the table `line_items`. */
const keyOf = ({ table }: Ruled) => table.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

export const declarePolicy = (resource: Ruled & { path?: string }) =>
  void declared.set(keyOf(resource), resource);

/** What a row has to match, one or another. `true` is all rows, and an empty list none. */
export function rowsFor(resource: Ruled, user: Asker | null, permission: Permission) {
  const policy = resource.policy ?? declared.get(keyOf(resource))?.policy ?? PRIVATE;
  const { read, write, create = write, remove = write } = policy;
  const rows =
    permission === 'read'
      ? read(user)
      : user && { create, update: write, remove }[permission](user);
  if (rows === true) return true;

  // A slip such as `{ ownerId: user?.id }` must give a visitor no rows, and not all of them.
  const isWhole = (values: unknown[]) => values.length > 0 && !values.includes(undefined);
  return [rows || []].flat().filter((match) => isWhole(Object.values(match)));
}

/** Whether there can be any row with which `user` may do this. */
export function may(resource: Ruled, user: Asker | null, permission: Permission): boolean {
  const rows = rowsFor(resource, user, permission);
  const hasRows = rows === true || rows.length > 0;
  return hasRows && (permission === 'read' || may(resource, user, 'read'));
}

/** The condition, for `where`, of the rows with which `user` may do this. */
export function permitted(resource: Ruled, user: Asker | null, permission: Permission) {
  const eb = expressionBuilder<Record<string, Values>, string>();
  // With the table's name, so that a query can join another table that has the same columns.
  const toCondition = (match: Values) =>
    eb.and(
      Object.entries(match).map(([column, value]) =>
        eb.and({ [`${resource.table}.${column}`]: value }),
      ),
    );
  const conditions = [...new Set(['read', permission] as const)]
    .map((each) => rowsFor(resource, user, each))
    .filter((rows) => rows !== true);
  return eb.and(conditions.map((rows) => eb.or(rows.map(toCondition))));
}

/** The rows that a user may see. Every read starts here, that of a related row too. */
export const visibleRows = (db: AnyDatabase, resource: Ruled, user: Asker | null): Select =>
  db.selectFrom(resource.table).where(permitted(resource, user, 'read'));

export const forbidden = () => new ApiError(403, 'forbidden', 'You are not allowed to do this.');

const PERMISSIONS = ['read', 'create', 'update', 'remove'] as const;

/** For the pages, so that they offer what the policies allow. */
export function offersFor(user: Asker | null) {
  const offers: Required<Pick<Offers, 'publicPaths' | 'denied'>> = { publicPaths: [], denied: {} };
  for (const { path, ...resource } of declared.values()) {
    if (!path) continue;
    if (may(resource, null, 'read')) offers.publicPaths.push(path);
    const denied = PERMISSIONS.filter((permission) => !may(resource, user, permission));
    if (user && denied.length > 0) offers.denied[path] = denied;
  }
  return offers;
}
