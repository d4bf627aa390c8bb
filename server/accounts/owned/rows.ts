import { sql, type Kysely } from 'kysely';
import {
  foldCase,
  PAGE_SIZE,
  searchTextOf,
  sortOf,
  type ListColumns,
  type ListQuery,
} from '../../../app/shared/list';
import { applyRules, type Rules } from '../../../app/shared/validation';
import { sortKey } from './table';

export interface OwnedResource extends ListColumns {
  table: string;
  /** Each rule's field is a column of the same name. */
  rules: Rules;
}

type Values = Record<string, unknown>;

export type Row = Values & { id: number; version: number };

/** The queries of one user's rows. None of them can reach another's. */
export function ownedRows(database: Kysely<unknown>, resource: OwnedResource, ownerId: number) {
  const { table, rules, searchable } = resource;
  const db = database as Kysely<Record<string, Values>>;
  const names = Object.keys(rules);
  const shown = ['id', 'version', ...names];

  // SQLite has no booleans, so both databases store 0 and 1.
  const allTrue = Object.fromEntries(names.map((name) => [name, true]));
  const booleans = Object.keys(applyRules(rules, allTrue).values);
  const convert = (values: Values, to: (value: unknown) => unknown) => ({
    ...values,
    ...Object.fromEntries(
      booleans.map((name) => [name, values[name] === null ? null : to(values[name])]),
    ),
  });
  const toRow = (stored: Values) => convert(stored, Boolean) as Row;
  const toStored = (values: Values) => ({
    ...convert(values, Number),
    searchText: searchTextOf(values, resource),
  });

  const selectOwn = () => db.selectFrom(table).select(shown).where('ownerId', '=', ownerId);

  async function list(query: ListQuery) {
    const { column, isDescending } = sortOf(query);
    const direction = sql.raw(isDescending ? 'desc' : 'asc');
    const nulls = sql.raw(isDescending ? 'nulls last' : 'nulls first');
    const key = sortKey(column, searchable.includes(column));
    const pattern = `%${foldCase(query.q).replace(/[!%_]/g, '!$&')}%`;

    const rows = await selectOwn()
      .$if(query.q !== '', (all) => all.where(sql<boolean>`search_text like ${pattern} escape '!'`))
      .$if(column !== 'id', (all) => all.orderBy(sql`${key} ${direction} ${nulls}`))
      // Equal values keep one order, so that no row is on two pages or on none.
      .orderBy(sql`id ${direction}`)
      .limit(PAGE_SIZE + 1)
      .offset((query.page - 1) * PAGE_SIZE)
      .execute();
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
      .values({ ...toStored(values), ownerId, createKey })
      .onConflict((conflict) => conflict.columns(['ownerId', 'createKey']).doNothing())
      .returning(shown)
      .executeTakeFirst();
    return stored && toRow(stored);
  }

  /** Gives nothing if the row is no longer at `version`, or if a repeated create comes after an edit. */
  async function update({ id, version }: Row, values: Values, cause: 'edit' | 'repeat') {
    const stored = await db
      .updateTable(table)
      .set({ ...toStored(values), version: version + 1, isEdited: Number(cause === 'edit') })
      .where((eb) => eb.and({ id, ownerId, version, ...(cause === 'repeat' && { isEdited: 0 }) }))
      .returning(shown)
      .executeTakeFirst();
    return stored && toRow(stored);
  }

  async function remove(id: number) {
    const own = db.deleteFrom(table).where((eb) => eb.and({ id, ownerId }));
    return (await own.executeTakeFirst()).numDeletedRows > 0;
  }

  return { list, find, insert, update, remove };
}

export type OwnedRows = ReturnType<typeof ownedRows>;
