import { sql, type Kysely } from 'kysely';
import { applyPending, type History } from '../migrate';
import type { Connection, Tables } from '../types';
import { createRecord, idOf, readRecord, RECORD, type Records } from './changes';
import { oppositesAmong } from './opposites';

/** How many values each column has, by `table.column`. */
async function countValues(db: Kysely<unknown>) {
  const counts = new Map<string, number>();
  for (const { name, schema, columns, isView } of await db.introspection.getTables()) {
    const table = schema ? sql.id(schema, name) : sql.id(name);
    // A search index holds no values of its own.
    for (const column of isView || /_trigrams(_|$)/.test(name) ? [] : columns) {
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
    const oppositesOf = oppositesAmong(
      undone.flatMap(({ statements = [] }) => statements),
      before,
    );
    for (const { name, migration, statements } of undone.reverse()) {
      if (!statements) throw new Error(`${name} is gone, and its SQL is not known. Put it back.`);
      const { steps, unknown } = oppositesOf(statements);
      if (!unknown) for (const step of steps) await sql.raw(step).execute(db);
      else if (migration?.down) await migration.down(db);
      else throw new Error(`${name} needs a \`down\` that undoes: ${unknown}`);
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
