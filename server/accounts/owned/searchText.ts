import { setImmediate } from 'node:timers/promises';
import { sql } from 'kysely';
import { foldCase, searchTextOf } from '../../../app/shared/list';
import type { AnyDatabase, OwnedResource, Select, Values } from './resource';

const BATCH = 200;

export function contains(filter: string) {
  const pattern = `%${foldCase(filter).replace(/[!%_]/g, '!$&')}%`;
  return sql<boolean>`search_text like ${pattern} escape '!'`;
}

/** Mends the `search_text` of `visible` where it is out of date, as after an upgrade, a seed or a migration. */
export async function refreshSearchText(db: AnyDatabase, resource: OwnedResource, visible: Select) {
  const { table, searchable } = resource;
  let lastId: unknown = 0;
  while (lastId !== undefined) {
    const rows: Values[] = await visible
      .select(['id', 'version', 'searchText', ...searchable])
      .where('id', '>', lastId)
      .orderBy('id')
      .limit(BATCH)
      .execute();
    const stale = rows
      .map((row) => ({ row, searchText: searchTextOf(row, resource) }))
      .filter(({ row, searchText }) => row.searchText !== searchText);

    if (stale.length > 0) {
      await db.transaction().execute(async (transaction) => {
        for (const { row, searchText } of stale) {
          await transaction
            .updateTable(table)
            .set({ searchText })
            .where((eb) => eb.and({ id: row.id, version: row.version }))
            .execute();
        }
      });
    }
    lastId = rows[BATCH - 1]?.id;
    await setImmediate();
  }
}
