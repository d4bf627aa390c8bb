import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { CamelCasePlugin, Kysely, sql, SqliteDialect } from 'kysely';
import Sqlite from 'libsql';
import { ROOT } from '../paths';
import { changeSqliteSchema } from './changeSqliteSchema';
import { lockBeforeWrites } from './lockBeforeWrites';
import type { Connection } from './types';

function prepareFile(url: string) {
  const name = url.startsWith('file://') ? fileURLToPath(url) : url.slice('file:'.length);
  if (name === ':memory:') return name;
  const file = path.resolve(ROOT, name);
  mkdirSync(path.dirname(file), { recursive: true });
  return file;
}

function open(url: string) {
  const database = new Sqlite(prepareFile(url));
  try {
    // With `synchronous = full`, a write is on the disk before its query returns.
    database.exec(`
      pragma busy_timeout = 1000;
      pragma journal_mode = wal;
      pragma synchronous = full;
      pragma foreign_keys = on;
    `);
  } catch (error) {
    // Each request tries again, and would leave one more file open.
    database.close();
    throw error;
  }
  return lockBeforeWrites(database);
}

/** Waiting for SQLite's lock stops the whole process, so two of its connections must take turns. */
let lastChange: Promise<unknown> = Promise.resolve();

export function connectSqlite(url: string): Connection {
  const db = new Kysely<unknown>({
    dialect: new SqliteDialect({ database: () => Promise.resolve(open(url)) }),
    plugins: [new CamelCasePlugin()],
  });

  return {
    engine: 'sqlite',
    db,
    changeSchema(work) {
      const change = lastChange.then(() => changeSqliteSchema(db, work));
      lastChange = change.catch(() => {});
      return change;
    },
    async hasTable(name, db) {
      const { rows } = await sql`select 1 from sqlite_schema where name = ${name}`.execute(db);
      return rows.length > 0;
    },
  };
}
