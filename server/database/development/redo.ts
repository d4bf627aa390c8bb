import { sql, type Kysely } from 'kysely';
import { applyPending, type History } from '../migrate';
import type { Connection, Tables } from '../types';
import { createRecord, idOf, readRecord, RECORD, type Records } from './changes';

const NAME = String.raw`(?:if not exists )?"?(\w+)"?`;
const CREATION = new RegExp(`^create (?:unique )?(table|index|view) ${NAME}`, 'i');
const ADDED_COLUMN = new RegExp(`\\badd column ${NAME}`, 'gi');
const TARGET = new RegExp(`^(?:alter table|insert into|update|delete from) ${NAME}`, 'i');

const split = (script: string) =>
  (script.match(/(?:'[^']*'|[^;])+/g) ?? []).map((part) => part.trim()).filter(Boolean);

/** The statements that take back `statements`, which may only have added things. */
function opposites(name: string, statements: string[]) {
  const all = statements.flatMap(split);
  const created = all.map((statement) => CREATION.exec(statement)?.[2]);

  return all.flatMap((statement) => {
    const [, kind, made] = CREATION.exec(statement) ?? [];
    if (made) return [`drop ${kind} if exists "${made}"`];
    const table = TARGET.exec(statement)?.[1];
    if (/^select\b/i.test(statement) || (table && created.includes(table))) return [];
    const columns = [...statement.matchAll(ADDED_COLUMN)];
    if (columns.length === 0) throw new Error(`${name} needs a \`down\` that undoes: ${statement}`);
    return columns.map(([, column]) => `alter table "${table}" drop column "${column}"`);
  });
}

/** How many values each column has, by `table.column`. */
async function countValues(db: Kysely<unknown>) {
  const counts = new Map<string, number>();
  for (const { name, schema, columns, isView } of await db.introspection.getTables()) {
    const table = schema ? sql.id(schema, name) : sql.id(name);
    for (const column of isView ? [] : columns) {
      const query = sql<{ n: number }>`select count(${sql.id(column.name)}) as n from ${table}`;
      counts.set(`${name}.${column.name}`, Number((await query.execute(db)).rows[0]?.n));
    }
  }
  return counts;
}

/**
 * Undoes a feature's migrations, back to the first that has changed or else only the last, and runs
 * them again. All or nothing. Resolves to their names.
 */
export async function redo(connection: Connection, tables: Tables, { mayDiscard = false } = {}) {
  let names: string[] = [];
  await createRecord(connection);
  await connection.changeSchema(async (db) => {
    const record = await readRecord(connection, tables, db);
    const undone = record.slice(record.findIndex(({ isStale }) => isStale));
    names = undone.map(({ name }) => name);

    const before = await countValues(db);
    for (const { name, migration, statements } of undone.reverse()) {
      if (!statements) throw new Error(`${name} is gone, and its SQL is not known. Put it back.`);
      if (migration?.down && statements.length > 0) await migration.down(db);
      else
        for (const step of opposites(name, statements).reverse()) await sql.raw(step).execute(db);
    }
    const after = await countValues(db);
    const lost = [...before].filter(([column, count]) => (after.get(column) ?? 0) < count);
    if (lost.length > 0 && !mayDiscard) {
      throw new Error(
        `Nothing was changed, because values would be lost in ${lost.map(([column, count]) => `${column} (${count})`).join(', ')}.\n` +
          'To keep them, put the migration back as it was and add a new one. To let them go, add --discard.',
      );
    }

    for (const name of names) {
      await db.withTables<History>().deleteFrom(tables.history).where('name', '=', name).execute();
      const id = idOf(tables, name);
      await db.withTables<Records>().deleteFrom(RECORD).where('id', '=', id).execute();
    }
    await applyPending(connection, tables, db);
    await readRecord(connection, tables, db);
  });
  return names;
}
