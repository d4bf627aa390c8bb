import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { SqliteAdapter, SqliteDialect } from 'kysely';
import Sqlite from 'libsql';
import { ROOT } from '../../paths';
import { lockBeforeWrites } from './lockBeforeWrites';

function prepareFile(url: string) {
  const name = url.startsWith('file://') ? fileURLToPath(url) : url.slice('file:'.length);
  if (name === ':memory:') return name;
  const file = path.resolve(ROOT, name);
  mkdirSync(path.dirname(file), { recursive: true });
  return file;
}

function open(url: string) {
  const database = new Sqlite(prepareFile(url));
  // With `synchronous = full`, a write is on the disk before its query returns.
  database.exec(`
    pragma busy_timeout = 1000;
    pragma journal_mode = wal;
    pragma synchronous = full;
    pragma foreign_keys = on;
  `);
  return lockBeforeWrites(database);
}

/** SQLite can roll a schema change back, but Kysely does not use that unless it is told to. */
class AtomicMigrations extends SqliteAdapter {
  override get supportsTransactionalDdl() {
    return true;
  }
}

export function sqliteDialect(url: string) {
  const dialect = new SqliteDialect({ database: () => Promise.resolve(open(url)) });
  dialect.createAdapter = () => new AtomicMigrations();
  return dialect;
}
