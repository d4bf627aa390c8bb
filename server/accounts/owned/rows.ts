import type { Kysely } from 'kysely';
import { PAGE_SIZE, searchTextOf, type ListQuery } from '../../../app/shared/list';
import { digest } from '../digest';
import { forArrayColumns } from './arrayColumns';
import { readPage } from './list';
import type { AnyDatabase, OwnedResource, Row, Values } from './resource';
import { refreshSearchText } from './searchText';
import { storageOf } from './storage';

export type { OwnedResource, Row };

/** The queries of one user's rows. None of them can reach another's. */
export function ownedRows(database: Kysely<unknown>, resource: OwnedResource, ownerId: number) {
  const { table, rules } = resource;
  const db = database as AnyDatabase;
  const shown = ['id', 'version', ...Object.keys(rules)];
  const { toRow, toStored, textOf } = storageOf(rules);

  async function columnsFor(values: Values) {
    const stored = toStored(values);
    const arrays = await forArrayColumns(db, table, values);
    return { ...stored, ...arrays, searchText: searchTextOf(stored, resource) };
  }
  const holds = (row: Row, values: Values) => textOf(row) === textOf(values);
  const requestOf = (key: unknown, values: Values) => digest(String(key), textOf(values));
  const selectOwn = () => db.selectFrom(table).select(shown).where('ownerId', '=', ownerId);

  async function list(query: ListQuery) {
    const rows = await readPage(selectOwn(), query, resource);
    return { items: rows.slice(0, PAGE_SIZE).map(toRow), hasNext: rows.length > PAGE_SIZE };
  }

  async function find(column: 'id' | 'createKey', value: number | string) {
    const stored = await selectOwn().where(column, '=', value).executeTakeFirst();
    return stored && toRow(stored);
  }

  /** Gives nothing if a row has this `createKey` already. */
  async function insert(values: Values, createKey: string | null) {
    const stored = await db
      .insertInto(table)
      .values({ ...(await columnsFor(values)), ownerId, createKey })
      .onConflict((conflict) => conflict.columns(['ownerId', 'createKey']).doNothing())
      .returning(shown)
      .executeTakeFirst();
    return stored && toRow(stored);
  }

  /** The first edit frees the create's key, and keeps what is needed to know an exact repeat of it. */
  async function afterEdit(row: Row) {
    const first = await selectOwn()
      .select('createKey')
      .where((eb) => eb.and({ id: row.id, isEdited: 0 }))
      .executeTakeFirst();
    if (!first?.createKey) return { isEdited: 1 };
    const request = requestOf(first.createKey, row);
    return { isEdited: 1, createKey: (await find('createKey', request)) ? null : request };
  }

  /** Gives nothing if the row is no longer at `version`, or if a repeated create comes after an edit. */
  async function update(row: Row, values: Values, cause: 'edit' | 'repeat') {
    const { id, version } = row;
    const marks = cause === 'edit' ? await afterEdit(row) : {};
    const stored = await db
      .updateTable(table)
      .set({ ...(await columnsFor(values)), ...marks, version: version + 1 })
      .where((eb) => eb.and({ id, ownerId, version, ...(cause === 'repeat' && { isEdited: 0 }) }))
      .returning(shown)
      .executeTakeFirst();
    return stored && toRow(stored);
  }

  /**
   * With a known `key`, this repeats a request whose answer got lost, and the user may have corrected
   * something since. Once that row has been edited, other values are another row.
   */
  async function create(values: Values, key: string | null): Promise<{ row: Row; isNew: boolean }> {
    const repeated = key !== null && (await find('createKey', requestOf(key, values)));
    if (repeated) return { row: repeated, isNew: false };
    const inserted = await insert(values, key);
    if (inserted) return { row: inserted, isNew: true };

    const first = await find('createKey', key ?? '');
    const row = first && (holds(first, values) ? first : await update(first, values, 'repeat'));
    if (row) return { row, isNew: false };

    // Another request came in between, or an earlier release edited the row and left its key.
    await db
      .updateTable(table)
      .set({ createKey: null })
      .where((eb) => eb.and({ ownerId, createKey: key, isEdited: 1 }))
      .execute();
    return create(values, key);
  }

  async function remove(id: number) {
    const own = db.deleteFrom(table).where((eb) => eb.and({ id, ownerId }));
    return (await own.executeTakeFirst()).numDeletedRows > 0;
  }

  const prepareFilter = () => refreshSearchText(db, resource, ownerId);

  return { list, prepareFilter, find, holds, insert, create, update, remove };
}

export type OwnedRows = ReturnType<typeof ownedRows>;
