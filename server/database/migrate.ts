// Kysely's Migrator would refuse a database that is newer than the code, as it is after a rollback.
// The history has the same columns as the Migrator's, so either can read what the other wrote.
import { sql, type Kysely } from 'kysely';
import type { Log } from '../log';
import { key, required } from './columns';
import type { Connection, Tables } from './types';

export type History = Record<string, { name: string; timestamp: string }>;

export async function compare(
  { engine, hasTable }: Connection,
  tables: Tables,
  db: Kysely<unknown>,
) {
  const rows = (await hasTable(tables.history, db))
    ? await db.withTables<History>().selectFrom(tables.history).select('name').execute()
    : [];
  const applied = rows.map(({ name }) => name);
  const known = tables.migrations(engine);
  const unknown = applied.filter((name) => !(name in known));
  const pending = Object.entries(known)
    .filter(([name]) => !applied.includes(name))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  return { applied, unknown, pending };
}

/** Resolves to whether these were the first migrations. */
export async function applyPending(connection: Connection, tables: Tables, db: Kysely<unknown>) {
  await db.schema
    .createTable(tables.history)
    .ifNotExists()
    .addColumn('name', 'varchar(255)', key)
    .addColumn('timestamp', 'varchar(255)', required)
    .execute();

  // Compared again under the lock: another process may have been first.
  const { applied, unknown, pending } = await compare(connection, tables, db);
  // A renamed migration looks like this, and must not run twice.
  if (unknown.length > 0 && pending.length > 0) {
    throw new Error(
      `${tables.history} lists ${unknown.join(', ')}, which the code lacks, so ` +
        `${pending.map(([name]) => name).join(', ')} did not run. Put back what is missing.`,
    );
  }
  for (const [name, migration] of pending) {
    try {
      await migration.up(db);
    } catch (cause) {
      throw new Error(`${name} in ${tables.history}: ${(cause as Error).message}`, { cause });
    }
    const row = { name, timestamp: new Date().toISOString() };
    await db.withTables<History>().insertInto(tables.history).values(row).execute();
  }
  return applied.length === 0;
}

/** A seed that a later migration has outdated must not cost the tables. */
async function trySeed({ engine }: Connection, tables: Tables, db: Kysely<unknown>, log: Log) {
  const { seed, history } = tables;
  await sql`savepoint seed`.execute(db);
  try {
    await seed?.(db, engine);
  } catch (error) {
    await sql`rollback to savepoint seed`.execute(db);
    log.warn({ history, cause: (error as Error).message }, 'The seed failed, and added nothing.');
  }
}

/** Applies all of a feature's pending migrations, or none. */
export async function migrate(connection: Connection, tables: Tables, log: Log, withSeed = false) {
  const { unknown, pending } = await compare(connection, tables, connection.db);
  if (unknown.length > 0 && pending.length === 0) {
    log.warn({ history: tables.history, unknown }, 'The schema is newer than this release.');
  }
  if (pending.length > 0) {
    await connection.changeSchema(async (db) => {
      const isNew = await applyPending(connection, tables, db);
      if (isNew && withSeed) await trySeed(connection, tables, db, log);
    });
  }
}
