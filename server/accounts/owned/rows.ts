import type { Kysely } from 'kysely';
import type { FilteredQuery } from '../../../app/shared/filteredQuery';
import { PAGE_SIZE, searchTextOf } from '../../../app/shared/list';
import { isDenied } from '../../../app/shared/resource';
import { invalidFields } from '../../api/input';
import { digest } from '../digest';
import { forArrayColumns } from './arrayColumns';
import { readBatches, readPage } from './list';
import { findMatching, MAX_COUNT } from './matching';
import { stretchesOf, type Order } from './order';
import { forbidden, may, permitted, visibleRows } from './permissions';
import type { Asker } from './policy';
import { relatedRows } from './relations';
import type { AnyDatabase, OwnedResource, Row, Values } from './resource';
import { permissionColumns, withDenials } from './rowDenials';
import type { RowHooks } from './rowHooks';
import { scopeOf } from './scope';
import { refreshSearchText } from './searchText';
import { storageOf } from './storage';

export type { OwnedResource, Row };

/** A resource's queries, as `asker`: a user, a user's id or a visitor. None gets around the policy or a check. */
export function ownedRows(
  database: Kysely<unknown>,
  resource: OwnedResource,
  asker: Asker | number | null,
  hooks: RowHooks = {},
) {
  const { table, rules } = resource;
  const db = database as AnyDatabase;
  const user = typeof asker === 'number' ? { id: asker } : asker;
  const scope = scopeOf(database, user);
  const ownerId = scope.userId;
  const visible = visibleRows(db, resource, user);
  const shown = ['id', 'version', ...Object.keys(rules), ...permissionColumns(resource, user)];
  const { toRow, toStored, textOf } = storageOf(rules);
  const related = relatedRows(db, rules, user);

  /** The rows as an answer has them. */
  async function present(stored: Values[]) {
    const rows = stored.map((each) => toRow(withDenials(each)));
    await related.addNames(rows);
    for (const [name, compute] of Object.entries(hooks.computed ?? {})) {
      for (const row of rows) row[name] = await compute?.(row, scope);
    }
    return rows;
  }
  const presentOne = async (stored?: Values) => stored && (await present([stored]))[0];

  async function assertAllowed(values: Values, old?: Row) {
    await related.assertVisible(values, old);
    const problems = { ...resource.check?.(values) };
    if (Object.keys(problems).length === 0) {
      Object.assign(problems, await hooks.beforeSave?.(values, { ...scope, old }));
    }
    if (Object.keys(problems).length > 0) throw invalidFields(problems);
  }

  async function columnsFor(values: Values, old?: Row) {
    await assertAllowed(values, old);
    const stored = toStored(values);
    const arrays = await forArrayColumns(db, table, values);
    return { ...stored, ...arrays, searchText: searchTextOf(stored, resource) };
  }
  const holds = (row: Row, values: Values) => textOf(row) === textOf(values);
  const requestOf = (key: unknown, values: Values) => digest(String(key), textOf(values));

  async function list(query: FilteredQuery & Order) {
    const { rows: matching, total } = await findMatching(db, resource, visible, query);
    const rows = await readPage(db, stretchesOf(matching, query, resource), query, shown);
    return {
      items: await present(rows.slice(0, PAGE_SIZE)),
      hasNext: rows.length > PAGE_SIZE,
      total: Math.min(total, MAX_COUNT),
      isTotalCapped: total > MAX_COUNT,
    };
  }

  /** The whole list, a few hundred rows at a time. */
  async function* batches(query: FilteredQuery) {
    const { rows } = await findMatching(db, resource, visible, query);
    for await (const batch of readBatches(stretchesOf(rows, query, resource), query, shown)) {
      yield await present(batch);
    }
  }

  /** A key names only a row that the user has made, since two users may send the same one. */
  async function find(column: 'id' | 'createKey', value: number | string) {
    const among = column === 'id' ? visible : db.selectFrom(table).where('ownerId', '=', ownerId);
    return presentOne(await among.select(shown).where(column, '=', value).executeTakeFirst());
  }

  /** Gives nothing if a row has this `createKey` already. */
  async function insert(values: Values, createKey: string | null) {
    if (!may(resource, user, 'create')) throw forbidden();
    const stored = await db
      .insertInto(table)
      .values({ ...(await columnsFor(values)), ownerId, createKey })
      .onConflict((conflict) => conflict.columns(['ownerId', 'createKey']).doNothing())
      .returning(shown)
      .executeTakeFirst();
    return presentOne(stored);
  }

  /** The first edit frees the create's key, and keeps what is needed to know an exact repeat of it. */
  async function afterEdit(row: Row) {
    const keyOf = (match: Values) =>
      db
        .selectFrom(table)
        .select(['ownerId', 'createKey'])
        .where((eb) => eb.and(match))
        .executeTakeFirst();
    const first = await keyOf({ id: row.id, isEdited: 0 });
    if (!first?.createKey) return { isEdited: 1 };
    const createKey = requestOf(first.createKey, row);
    return { isEdited: 1, createKey: (await keyOf({ ...first, createKey })) ? null : createKey };
  }

  /** Gives nothing if the row is no longer at `version`, or if a repeated create comes after an edit. */
  async function update(row: Row, values: Values, cause: 'edit' | 'repeat') {
    if (isDenied(row, 'update')) throw forbidden();
    const { id, version } = row;
    const marks = cause === 'edit' ? await afterEdit(row) : {};
    const stored = await db
      .updateTable(table)
      .set({ ...(await columnsFor(values, row)), ...marks, version: version + 1 })
      .where((eb) => eb.and({ id, version, ...(cause === 'repeat' && { isEdited: 0 }) }))
      .where(permitted(resource, user, 'update'))
      .returning(shown)
      .executeTakeFirst();
    return presentOne(stored);
  }

  /**
   * With a known `key`, this repeats a request whose answer got lost, and the user may have corrected
   * something since. Once that row has been edited, other values are another row.
   */
  async function create(values: Values, key: string | null): Promise<{ row: Row; isNew: boolean }> {
    const repeated = key !== null && (await find('createKey', requestOf(key, values)));
    if (repeated) return { row: repeated, isNew: false };

    // Looked for first, or the product's checks would take a repeat for a second row.
    const first = key === null ? undefined : await find('createKey', key);
    const row =
      first && holds(first, values)
        ? first
        : await (first ? update(first, values, 'repeat') : insert(values, key));
    if (row) return { row, isNew: !first };

    // Another request came in between, or an earlier release edited the row and left its key.
    await db
      .updateTable(table)
      .set({ createKey: null })
      .where((eb) => eb.and({ ownerId, createKey: key, isEdited: 1 }))
      .execute();
    return create(values, key);
  }

  async function remove(id: number) {
    const removable = db.deleteFrom(table).where(permitted(resource, user, 'remove'));
    return (await removable.where('id', '=', id).executeTakeFirst()).numDeletedRows > 0;
  }

  const prepareFilter = () => refreshSearchText(db, resource, visible);

  return { list, batches, prepareFilter, find, holds, insert, create, update, remove };
}

export type OwnedRows = ReturnType<typeof ownedRows>;
