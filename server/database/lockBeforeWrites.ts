import type { SqliteDatabase } from 'kysely';
import type Sqlite from 'libsql';

/**
 * libsql leaves a prepared statement open when it finds the file locked. Later writes then report
 * success but are not committed. `exec` has no such flaw, so it takes the lock ahead of each write.
 */
export function lockBeforeWrites(database: Sqlite.Database): SqliteDatabase {
  function begin() {
    database.exec('begin immediate');
    return { changes: 0, lastInsertRowid: 0 };
  }

  function prepare(sql: string) {
    const statement = database.prepare(sql);
    const needsLock = !sql.startsWith('select') && !database.inTransaction;
    const locked = <Result>(work: () => Result) =>
      needsLock ? database.transaction(work).immediate() : work();

    return {
      reader: statement.reader,
      all: (values: readonly unknown[]) => locked(() => statement.all(values)),
      run: (values: readonly unknown[]) =>
        sql === 'begin' ? begin() : locked(() => statement.run(values)),
      iterate: (values: readonly unknown[]) => statement.iterate(values),
    };
  }

  return {
    prepare,
    close: () => void database.close(),
    get inTransaction() {
      return database.inTransaction;
    },
  };
}
