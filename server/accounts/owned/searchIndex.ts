// An index of each three characters in a row of `search_text` finds text in the middle of a column.
import { sql, SqliteIntrospector, type Kysely } from 'kysely';
import { foldCase } from '../../../app/shared/list';
import type { Engine } from '../../database';
import type { AnyDatabase, Select } from './resource';

const nameOf = (table: string) => `${table}_trigrams`;

/** An FTS5 table, which triggers keep in step with the rows. */
async function indexInSqlite(db: Kysely<unknown>, table: string) {
  const index = nameOf(table);
  const add = `insert into ${index} (rowid, search_text) values (new.id, new.search_text);`;
  const remove = `insert into ${index} (${index}, rowid, search_text) values ('delete', old.id, old.search_text);`;
  const statements = [
    `create virtual table if not exists ${index} using fts5(search_text, content=${table},
       content_rowid=id, tokenize='trigram case_sensitive 1')`,
    `insert into ${index} (${index}) values ('rebuild')`,
    `create trigger ${index}_insert after insert on ${table} begin ${add} end`,
    `create trigger ${index}_delete after delete on ${table} begin ${remove} end`,
    `create trigger ${index}_update after update of search_text on ${table}
       when old.search_text <> new.search_text begin ${remove} ${add} end`,
  ];
  for (const statement of statements) await sql.raw(statement).execute(db);
}

/** Where pg_trgm is missing, or this user may not install it, there is no index and the filter reads on. */
async function indexInPostgres(db: Kysely<unknown>, table: string) {
  await sql`do $$ begin create extension if not exists pg_trgm; exception when others then null; end $$`.execute(
    db,
  );
  const { rows } = await sql`
    select 1 from pg_opclass where opcname = 'gin_trgm_ops' and pg_opclass_is_visible(oid)
  `.execute(db);
  if (rows.length === 0) return;
  const index = db.schema.createIndex(nameOf(table)).ifNotExists().on(table).using('gin');
  await index.expression(sql`search_text gin_trgm_ops`).execute();
}

/** For a migration. Released ones call it, so what it does must never change. */
export const indexForSearch = (db: Kysely<unknown>, engine: Engine, table: string) =>
  engine === 'sqlite' ? indexInSqlite(db, table) : indexInPostgres(db, table);

/** Those of `all` that have `filter` in them, if SQLite's index can tell. PostgreSQL's serves `like` unasked. */
export async function findByIndex(db: AnyDatabase, table: string, all: Select, filter: string) {
  const text = foldCase(filter);
  if (!(db.introspection instanceof SqliteIntrospector) || [...text].length < 3) return undefined;

  // A migration that rebuilds the table drops its triggers, and the index is then out of date.
  const index = nameOf(table);
  const { rows } = await sql`select 1 from sqlite_schema where name = ${`${index}_insert`}`.execute(
    db,
  );
  if (rows.length === 0) return undefined;

  const phrase = `"${text.replaceAll('"', '""')}"`;
  const hits = sql`(select rowid as hit from ${sql.id(index)} where ${sql.id(index)} match ${phrase})`;
  // A cross join makes SQLite start from the hits.
  return db
    .selectFrom(hits.as('hits'))
    .crossJoin(all.select('id').as('own'))
    .whereRef('own.id', '=', sql`hit`) as unknown as Select;
}
