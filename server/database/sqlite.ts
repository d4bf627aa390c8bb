import { existsSync } from 'node:fs';
import { CamelCasePlugin, Kysely, sql, SqliteDialect, type SqliteDatabase } from 'kysely';
import Sqlite from 'libsql';
import { changeSqliteSchema } from './changeSqliteSchema';
import { OUTAGE, withFault } from './faults';
import { guardTransactions } from './guardTransactions';
import { inTurn } from './inTurn';
import { lockBeforeWrites } from './lockBeforeWrites';
import { SharingDriver } from './sqliteDriver';
import { createPrivately, fileOf } from './sqliteFile';
import { createReader } from './sqliteReader';
import type { Connection } from './types';

/** SQLite would go on writing to a deleted file, and all of that would be gone with the process. */
const whileItExists =
  (file: string | undefined, prepare: SqliteDatabase['prepare']) => (text: string) => {
    if (!file || text === 'rollback' || existsSync(file)) return prepare(text);
    const advice = 'Restart the server, which makes a new one.';
    throw withFault(new Error(`${file} has been deleted or moved.`), { kind: 'outage', advice });
  };

function open(file: string | undefined) {
  let database: Sqlite.Database | undefined;
  try {
    if (file) createPrivately(file);
    database = new Sqlite(file ?? ':memory:');
    // With `synchronous = full`, a write is on the disk before its query returns.
    database.exec(`
      pragma busy_timeout = 1000;
      pragma journal_mode = wal;
      pragma synchronous = full;
      pragma foreign_keys = on;
    `);
    const opened = lockBeforeWrites(database);
    return Object.assign(opened, { prepare: whileItExists(file, opened.prepare.bind(opened)) });
  } catch (error) {
    // Each request tries again, and would leave one more file open.
    database?.close();
    throw withFault(error, OUTAGE);
  }
}

/** Waiting for SQLite's lock stops the whole process, so two of its connections must take turns. */
const takeTurn = inTurn();

export function connectSqlite(url: string): Connection {
  const file = fileOf(url);
  const config = { database: () => Promise.resolve(open(file)) };
  const driver = new SharingDriver(config, file ? createReader(file) : undefined);
  const guard = guardTransactions(driver);
  const db = new Kysely<unknown>({
    dialect: Object.assign(new SqliteDialect(config), { createDriver: () => driver }),
    plugins: [new CamelCasePlugin()],
  });

  return {
    engine: 'sqlite',
    db,
    guard,
    changeSchema: (work) => takeTurn(() => changeSqliteSchema(db, work)),
    async hasTable(name, db) {
      const { rows } = await sql`select 1 from sqlite_schema where name = ${name}`.execute(db);
      return rows.length > 0;
    },
  };
}
