import type { SqliteDatabase, SqliteStatement } from 'kysely';
import type Sqlite from 'libsql';
import { withFault } from './faults';
import { sqliteFault } from './sqliteFaults';

/** SQLite refuses or ignores a pragma or a vacuum inside a transaction. */
const NEEDS_NO_LOCK = /^\s*(select|pragma|vacuum)\b/i;

const QUOTES_AND_COMMENTS = /'[^']*'|"[^"]*"|--.*|\/\*[^]*?\*\//g;
const isScript = (sql: string) => /;\s*[^\s;]/.test(sql.replace(QUOTES_AND_COMMENTS, ' '));

/**
 * libsql leaves a prepared statement open when it finds the file locked. Later writes then report
 * success but are not committed. `exec` has no such flaw, so it takes the lock ahead of each write.
 */
export function lockBeforeWrites(database: Sqlite.Database): SqliteDatabase {
  function inTransaction<Result>(work: () => Result) {
    if (database.inTransaction) return work();
    database.exec('begin immediate');
    try {
      const result = work();
      database.exec('commit');
      return result;
    } finally {
      // A full disk has rolled back by itself, and a second try would hide that cause.
      if (database.inTransaction) database.exec('rollback');
    }
  }

  function explained<Result>(sql: string, repeat: () => Result) {
    try {
      return repeat();
    } catch (error) {
      throw withFault(error, sqliteFault(error, { database, sql, repeat }));
    }
  }

  /** For what gives no rows and takes no values. */
  const command = (run: () => unknown): SqliteStatement => ({
    reader: false,
    all: () => [],
    iterate: () => [].values(),
    run(values) {
      if (values.length > 0) throw new Error('Send a statement that has values on its own.');
      explained('', run);
      return { changes: 0, lastInsertRowid: 0 };
    },
  });

  function prepare(sql: string): SqliteStatement {
    if (sql === 'begin') return command(() => database.exec('begin immediate'));
    // Of several statements, `prepare` would run the first and drop the others without a word.
    if (isScript(sql)) return command(() => inTransaction(() => database.exec(sql)));

    const statement = explained('', () => database.prepare(sql));
    const locked = <Result>(work: () => Result) =>
      explained(sql, () => (NEEDS_NO_LOCK.test(sql) ? work() : inTransaction(work)));
    return {
      reader: statement.reader,
      all: (values) => locked(() => statement.all(values)),
      run: (values) => locked(() => statement.run(values)),
      iterate: (values) => statement.iterate(values),
    };
  }

  return {
    prepare,
    close() {
      // libsql does not do this as it closes, and the newest writes would be in the -wal file only.
      database.exec('pragma wal_checkpoint(truncate)');
      database.close();
    },
    get inTransaction() {
      return database.inTransaction;
    },
  };
}
