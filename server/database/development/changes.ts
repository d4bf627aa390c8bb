// Under `npm start`, a migration runs as soon as it is saved, finished or not. So the SQL of each one
// is recorded, which tells when it has been edited since, and how to undo it.
import { CamelCasePlugin, DummyDriver, Kysely, PostgresDialect, SqliteDialect } from 'kysely';
import type { Migration, PostgresDialectConfig, SqliteDialectConfig } from 'kysely';
import type { Log } from '../../log';
import { key, required } from '../columns';
import { compare } from '../migrate';
import type { Connection, Engine, Tables } from '../types';

export const RECORD = 'kysely_migration_sql';

export type Records = Record<typeof RECORD, { id: string; statements: string }>;

export const idOf = ({ history }: Tables, name: string) => `${history}/${name}`;

export const featureOf = ({ history }: Tables) => history.replace(/_migration$/, '');

/** The SQL that a migration sends to a database that answers nothing, without its values. */
async function statementsOf(migration: Migration, engine: Engine) {
  const statements: string[] = [];
  const config = {} as SqliteDialectConfig & PostgresDialectConfig;
  const dialect = engine === 'sqlite' ? new SqliteDialect(config) : new PostgresDialect(config);
  const db = new Kysely<unknown>({
    dialect: Object.assign(dialect, { createDriver: () => new DummyDriver() }),
    plugins: [new CamelCasePlugin()],
    log: ({ query }) => void statements.push(query.sql.replace(/\s+/g, ' ').trim()),
  });
  try {
    await migration.up(db);
  } catch {
    // It has read a row that is not there. What it sent until then is all there is to compare.
  }
  return JSON.stringify(statements);
}

export async function createRecord({ db, hasTable, changeSchema }: Connection) {
  if (await hasTable(RECORD, db)) return;
  await changeSchema(({ schema }) =>
    schema
      .createTable(RECORD)
      .ifNotExists()
      .addColumn('id', 'text', key)
      .addColumn('statements', 'text', required)
      .execute(),
  );
}

/** Each migration that has run, in order, with the SQL that it had then. Records those that are new. */
export async function readRecord(connection: Connection, tables: Tables, db: Kysely<unknown>) {
  const { applied } = await compare(connection, tables, db);
  const migrations = tables.migrations(connection.engine);
  const records = db.withTables<Records>();
  const rows = await records.selectFrom(RECORD).selectAll().execute();

  const found = [];
  for (const name of applied.sort()) {
    const [id, migration] = [idOf(tables, name), migrations[name]];
    const now = migration && (await statementsOf(migration, connection.engine));
    const then = rows.find((row) => row.id === id)?.statements;
    if (now && !then) {
      const insert = records.insertInto(RECORD).values({ id, statements: now });
      await insert.onConflict((conflict) => conflict.doNothing()).execute();
    }
    const recorded = then ?? now;
    const statements = recorded === undefined ? undefined : (JSON.parse(recorded) as string[]);
    found.push({ name, migration, statements, isStale: !now || now !== recorded });
  }
  return found;
}

export async function noticeChanges(connection: Connection, tables: Tables, log: Log) {
  await createRecord(connection);
  const record = await readRecord(connection, tables, connection.db);
  const names = record.filter(({ isStale }) => isStale).map(({ name }) => name);
  if (names.length === 0) return;
  log.warn(
    `${names.join(', ')} in ${tables.history} has changed or gone since it ran. To undo it and ` +
      `run the code as it is now: npm run redo-migration -- ${featureOf(tables)}`,
  );
}
