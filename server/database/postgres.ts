import { CamelCasePlugin, Kysely, PostgresDialect, sql } from 'kysely';
import { Pool } from 'pg';
import type { Log } from '../log';
import type { Connection } from './types';

const TIMEOUT_MS = 5000;

/** Any number will do that all processes agree on. This is the one that Kysely's Migrator takes. */
const MIGRATION_LOCK = sql.raw('3853314791062309107');

export function connectPostgres(url: string, log: Log): Connection {
  const pool = new Pool({
    connectionString: url,
    connectionTimeoutMillis: TIMEOUT_MS,
    query_timeout: TIMEOUT_MS,
    keepAlive: true,
  });
  // Without a listener, a lost connection ends the process. The pool opens a new one on demand.
  pool.on('connect', (client) => {
    client.on('error', ({ message }) => log.warn({ cause: message }, 'Lost a database connection'));
  });
  // For an idle connection, the pool repeats the error that is logged above.
  pool.on('error', () => {});
  const db = new Kysely<unknown>({
    dialect: new PostgresDialect({ pool }),
    plugins: [new CamelCasePlugin()],
  });

  return {
    engine: 'postgres',
    db,
    changeSchema: (work) =>
      db.transaction().execute(async (transaction) => {
        await sql`select pg_advisory_xact_lock(${MIGRATION_LOCK})`.execute(transaction);
        await work(transaction);
      }),
    async hasTable(name, db) {
      const { rows } = await sql`select 1 where to_regclass(${name}) is not null`.execute(db);
      return rows.length > 0;
    },
  };
}
