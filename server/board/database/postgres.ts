import { PostgresDialect } from 'kysely';
import { Pool } from 'pg';
import type { Log } from '../../log';

const TIMEOUT_MS = 5000;

export function postgresDialect(url: string, log: Log) {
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
  return new PostgresDialect({ pool });
}
