import type Sqlite from 'libsql';
import { columnsIn, OUTAGE, type Fault } from './faults';

const OUT_OF_SERVICE = /^SQLITE_(BUSY|CANTOPEN|CORRUPT|FULL|IOERR|NOMEM|NOTADB|READONLY)/;
const TARGET =
  /^\s*(?:insert|replace|update|delete)(?:\s+or\s+\w+)?(?:\s+(?:into|from))?\s+"?(\w+)/i;

const namesFrom = (database: Sqlite.Database, sql: string, value: string) =>
  (database.prepare(sql).all([value]) as { name: string }[]).map(({ name }) => name);

/** Of a table: its columns that refer to nothing, and a table that refers to a row which it lacks. */
const BROKEN_COLUMNS = `select distinct "from" as name from pragma_foreign_key_check(?1) broken
  join pragma_foreign_key_list(?1) declared on declared.id = broken.fkid`;
const BROKEN_CHILD = `select child.name from sqlite_schema child, pragma_foreign_key_list(child.name) declared
  where case when declared."table" = ?1
    then exists (select 1 from pragma_foreign_key_check(child.name) where parent = ?1) end limit 1`;

interface Failed {
  database: Sqlite.Database;
  sql: string;
  repeat: () => unknown;
}

/** SQLite does not say which foreign key failed. So the statement runs again, is examined and undone. */
function examine({ database, sql, repeat }: Failed, question: string) {
  const table = TARGET.exec(sql)?.[1];
  if (!table) return [];
  database.exec('savepoint examine; pragma defer_foreign_keys = on');
  try {
    repeat();
    return namesFrom(database, question, table);
  } catch {
    return [];
  } finally {
    database.exec('rollback to examine; release examine; pragma defer_foreign_keys = off');
  }
}

/** The message names the columns, or else an index on an expression. */
function columnsOf(database: Sqlite.Database, message: string) {
  const key = message.replace(/^.*?: /, '');
  const index = /^index '(.+)'$/.exec(key)?.[1];
  if (!index) return columnsIn(key);
  const [sql] = namesFrom(database, 'select sql as name from sqlite_schema where name = ?', index);
  return columnsIn(/\((.*?)(\bwhere\b|$)/is.exec(sql ?? '')?.[1] ?? '');
}

export function sqliteFault(error: unknown, failed: Failed): Fault | undefined {
  const { database, sql } = failed;
  const { code = '', message } = error as NodeJS.ErrnoException;
  switch (code.replace('SQLITE_CONSTRAINT_', '')) {
    case 'UNIQUE':
    case 'PRIMARYKEY':
      return { kind: 'taken', columns: columnsOf(database, message) };
    case 'NOTNULL':
      return { kind: 'required', columns: columnsOf(database, message) };
    case 'CHECK':
      return { kind: 'invalid', columns: [] };
    case 'TRIGGER':
    case 'FOREIGNKEY': {
      // `on delete restrict` has the code of a trigger.
      if (!message.includes('FOREIGN KEY')) return undefined;
      return /^\s*delete\b/i.test(sql)
        ? { kind: 'in_use', usedBy: examine(failed, BROKEN_CHILD)[0] }
        : { kind: 'unknown', columns: examine(failed, BROKEN_COLUMNS) };
    }
    default:
      return OUT_OF_SERVICE.test(code) ? OUTAGE : undefined;
  }
}
