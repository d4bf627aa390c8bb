// Released migrations call these, so what they do must never change.
import { sql, type Generated, type Kysely } from 'kysely';
import type { Engine } from '../../database';
import { belongsTo, generatedId, required } from '../../database/columns';

/** What `createOwnedTable` gives every table. */
export interface OwnedColumns {
  id: Generated<number>;
  ownerId: number;
  /** Goes up with each change, so that a save from an older state is noticed. */
  version: Generated<number>;
  /** The Idempotency-Key of the request that made the row. After an edit, a digest of that request. */
  createKey: string | null;
  /** 1 after the first PUT. From then on, a late repeat of that request changes nothing. */
  isEdited: Generated<number>;
  /** The searchable columns in one case and without accents. SQLite's own `lower` and `like` know only ASCII. */
  searchText: Generated<string>;
}

/** A table whose rows each belong to one account. Add its own columns, and execute it. */
export const createOwnedTable = (db: Kysely<unknown>, engine: Engine, table: string) =>
  db.schema
    .createTable(table)
    .addColumn('id', 'integer', generatedId(engine))
    .addColumn('owner_id', 'integer', belongsTo('accounts.id'))
    .addColumn('version', 'integer', (column) => required(column).defaultTo(1))
    .addColumn('create_key', 'text')
    .addColumn('is_edited', 'integer', (column) => required(column).defaultTo(0))
    .addColumn('search_text', 'text', (column) => required(column).defaultTo(''))
    .addUniqueConstraint(`${table}_once`, ['owner_id', 'create_key']);

export const sortKey = (column: string, isText: boolean) =>
  isText ? sql`lower(${sql.ref(column)})` : sql.ref(column);

/**
 * The last argument of the functions below, for a table whose rows are read by more users than their
 * owner. Without it, an index serves each owner's rows apart.
 */
export const ALL_USERS = 'all users';

const ownerIn = (rows?: typeof ALL_USERS) => (rows ? [] : ['owner_id']);

/** An index for each order that a list can be in. `text` names the columns that are searchable too. */
export async function indexForSorting(
  db: Kysely<unknown>,
  engine: Engine,
  table: string,
  { plain = [], text = [] }: { plain?: string[]; text?: string[] },
  rows?: typeof ALL_USERS,
) {
  // SQLite has empty values first anyway, and refuses to be told so here.
  const nulls = sql.raw(engine === 'postgres' ? 'nulls first' : '');
  for (const column of [...plain, ...text]) {
    // The primary key has all users' rows in this order already.
    if (rows && column === 'id') continue;
    const key = column === 'id' ? [] : [sql`${sortKey(column, text.includes(column))} ${nulls}`];
    await db.schema
      .createIndex(`${table}_by_${column}`)
      .on(table)
      .expression(sql.join([...ownerIn(rows).map((name) => sql.raw(name)), ...key, sql`id`]))
      .execute();
  }
}

/** No two rows have the same value in `column`. Any number of them may have none. */
export const indexAsUnique = (
  db: Kysely<unknown>,
  table: string,
  column: string,
  rows?: typeof ALL_USERS,
) =>
  db.schema
    .createIndex(`${table}_uq_${column}`)
    .unique()
    .on(table)
    .columns([...ownerIn(rows), column])
    .execute();

/** For a foreign key. It serves a parent's list of its children, and the check before a parent is deleted. */
export const indexRelation = (
  db: Kysely<unknown>,
  table: string,
  column: string,
  rows?: typeof ALL_USERS,
) =>
  db.schema
    .createIndex(`${table}_by_${column}`)
    .on(table)
    .columns([column, ...ownerIn(rows), 'id'])
    .execute();
