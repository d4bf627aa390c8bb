import { CamelCasePlugin, Kysely, sql, SqliteDialect } from 'kysely';
import Sqlite from 'libsql';
import { changeSqliteSchema } from './changeSqliteSchema';
import { OUTAGE, withFault } from './faults';
import { inTurn } from './inTurn';
import { lockBeforeWrites } from './lockBeforeWrites';
import { SharingDriver } from './sqliteDriver';
import { createPrivately, fileOf } from './sqliteFile';
import { createReader } from './sqliteReader';
import type { Connection } from './types';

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
    return lockBeforeWrites(database);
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
  const createDriver = () => new SharingDriver(config, file ? createReader(file) : undefined);
  const db = new Kysely<unknown>({
    dialect: Object.assign(new SqliteDialect(config), { createDriver }),
    plugins: [new CamelCasePlugin()],
  });

  return {
    engine: 'sqlite',
    db,
    changeSchema: (work) => takeTurn(() => changeSqliteSchema(db, work)),
    async hasTable(name, db) {
      const { rows } = await sql`select 1 from sqlite_schema where name = ${name}`.execute(db);
      return rows.length > 0;
    },
  };
}
