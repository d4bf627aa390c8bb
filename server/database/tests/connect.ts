import { sql } from 'kysely';
import { connectDatabase } from '..';

const opened = [];
afterEach(() => Promise.all(opened.splice(0).map(({ close }) => close())));

/** A connection of its own, as another process has, which is closed after the test. */
export async function connect(databaseUrl, tables, { isDevelopment = false } = {}) {
  const log = { error: jest.fn(), warn: jest.fn() };
  const database = await connectDatabase({ settings: { databaseUrl }, log, isDevelopment }, tables);
  opened.push(database);
  return { ...database, log };
}

/** Each step is SQL, or a migration's `up`. */
export function tablesOf(steps, { history = 'test_migration', needs = [] } = {}) {
  const upOf = (step) => (typeof step === 'string' ? (db) => sql.raw(step).execute(db) : step);
  const entries = Object.entries(steps).map(([name, step]) => [name, { up: upOf(step) }]);
  return { history, needs, migrations: () => Object.fromEntries(entries) };
}

export const run = async (query, text) => (await query((db) => sql.raw(text).execute(db))).rows;

export const rowsOf = (query, table) => run(query, `select * from ${table}`);
