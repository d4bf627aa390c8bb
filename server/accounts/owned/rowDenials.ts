// The query that reads a row also asks what the user may do with it.
import { sql } from 'kysely';
import { permitted } from './permissions';
import type { Asker } from './policy';
import type { OwnedResource, Values } from './resource';

/** No field can have these names. */
export const permissionColumns = (resource: OwnedResource, user: Asker | null) =>
  (['update', 'remove'] as const).map((name) =>
    sql`case when ${permitted(resource, user, name)} then 1 else 0 end`.as(`$${name}`),
  );

/** A stored row, with `_denied` in place of those columns if there is anything to deny. */
export function withDenials({ $update, $remove, ...row }: Values) {
  const denied = [...($update ? [] : ['update']), ...($remove ? [] : ['remove'])];
  return denied.length > 0 ? Object.assign(row, { _denied: denied }) : row;
}
