import { CamelCasePlugin, Kysely, PostgresDialect, PostgresDriver, sql } from 'kysely';
import type { Driver, PostgresPool } from 'kysely';
import { DatabaseError } from 'pg';
import type { Log } from '../log';
import { guardTransactions } from './guardTransactions';
import { inTurn } from './inTurn';
import { createPool } from './postgresPool';
import type { Connection } from './types';

/** Any number will do that all processes agree on. This is the one that Kysely's Migrator takes. */
const MIGRATION_LOCK = sql.raw('3853314791062309107');

function createKysely(pool: PostgresPool, driver: Driver = new PostgresDriver({ pool })) {
  const dialect = Object.assign(new PostgresDialect({ pool }), { createDriver: () => driver });
  return new Kysely<unknown>({ dialect, plugins: [new CamelCasePlugin()] });
}

/** Tells a long statement from a dead connection, by asking over another one. */
async function isWorking(db: Kysely<unknown>, pid: number) {
  try {
    const { rows } = await sql`
      select 1 from pg_stat_activity
      where pid = ${pid} and (state not like 'idle%' or state_change > now() - interval '5 s')
    `.execute(db);
    return rows.length > 0;
  } catch (error) {
    // A refusal, such as "too many connections", comes from a server that is alive.
    return error instanceof DatabaseError;
  }
}

/** Over a pool of its own, because requests that wait for the changed tables can fill the shared one. */
async function changeSchema(url: string, log: Log, work: (db: Kysely<unknown>) => Promise<void>) {
  let pid = 0;
  const pool = createPool(url, log);
  const patient = createKysely({
    ...pool,
    connect: () => pool.connect(() => isWorking(createKysely(pool), pid)),
  });

  try {
    await patient.transaction().execute(async (transaction) => {
      // The idle limit frees the lock if this process is cut off from the server.
      const { rows } = await sql<{ pid: number }>`
        select pg_backend_pid() as pid,
          set_config('statement_timeout', '0', true),
          set_config('idle_in_transaction_session_timeout', '60s', true)
      `.execute(transaction);
      pid = rows[0]?.pid ?? 0;
      await sql`select pg_advisory_xact_lock(${MIGRATION_LOCK})`.execute(transaction);
      await work(transaction);
    });
  } finally {
    await pool.end();
  }
}

export function connectPostgres(url: string, log: Log): Connection {
  const pool = createPool(url, log);
  const driver = new PostgresDriver({ pool });
  // Features that wait here hold no connection, as they would while waiting for the lock.
  const takeTurn = inTurn();

  return {
    engine: 'postgres',
    guard: guardTransactions(driver),
    db: createKysely(pool, driver),
    changeSchema: (work) => takeTurn(() => changeSchema(url, log, work)),
    async hasTable(name, db) {
      // Not to_regclass, whose cache can miss a table that another process has just made.
      const { rows } = await sql`
        select 1 from pg_tables where tablename = ${name} and schemaname = any(current_schemas(false))
      `.execute(db);
      return rows.length > 0;
    },
  };
}
