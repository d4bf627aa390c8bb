import { setImmediate } from 'node:timers/promises';
import { sql } from 'kysely';
import { foldCase, searchTextOf } from '../../../app/shared/list';
import type { AnyDatabase, OwnedResource, Values } from './resource';

/** Starts each `search_text` that was made with today's `foldCase`. Change it when that changes. */
const MARK = '\t';
const BATCH = 200;

export const searchTextFor = (values: Values, resource: OwnedResource) =>
  MARK + searchTextOf(values, resource);

export function contains(filter: string) {
  const pattern = `%${foldCase(filter).replace(/[!%_]/g, '!$&')}%`;
  return sql<boolean>`search_text like ${pattern} escape '!'`;
}

/** For the rows that an earlier release wrote, or a seed or a migration. */
export async function refreshSearchText(db: AnyDatabase, resource: OwnedResource) {
  const { table, searchable } = resource;
  let lastId: unknown = 0;
  while (true) {
    const rows: Values[] = await db
      .selectFrom(table)
      .select(['id', 'version', ...searchable])
      .where('id', '>', lastId)
      .where('searchText', 'not like', `${MARK}%`)
      .orderBy('id')
      .limit(BATCH)
      .execute();
    if (rows.length === 0) return;

    await db.transaction().execute(async (transaction) => {
      for (const row of rows) {
        await transaction
          .updateTable(table)
          .set({ searchText: searchTextFor(row, resource) })
          .where((eb) => eb.and({ id: row.id, version: row.version }))
          .execute();
      }
    });
    lastId = rows.at(-1)?.id;
    await setImmediate();
  }
}
