import type { PostgresPoolClient } from 'kysely';
import { Pool, type PoolClient } from 'pg';
import type { Log } from '../log';
import { withFault } from './faults';
import { connectionFault, endsConnection, statementFault } from './postgresFaults';

const TIMEOUT_MS = 5000;
/** A little longer, so that a server that is merely slow cancels the statement itself. */
const SILENCE_MS = TIMEOUT_MS + 500;
const PING_MS = 1000;
const TRUSTED_FOR_MS = 500;

/** Asked each time that a statement has been silent for too long. */
type KeepWaiting = () => Promise<boolean>;

/** Cuts a connection that has gone silent, which fails its statement and keeps it out of the pool. */
async function ask(
  client: PoolClient,
  text: string,
  values: unknown[],
  ms: number,
  keepWaiting?: KeepWaiting,
) {
  let isAnswered = false;
  async function onSilence() {
    const isPatient = await keepWaiting?.();
    if (isAnswered) return;
    if (isPatient) timer.refresh();
    else client.connection.stream.destroy(new Error('PostgreSQL has stopped answering.'));
  }
  const timer = setTimeout(() => void onSilence(), ms);
  try {
    return await client.query(text, values);
  } finally {
    isAnswered = true;
    clearTimeout(timer);
  }
}

/** pg's pool, except that it lends no connection that a restart or a failover has left useless. */
export function createPool(url: string, log: Log) {
  const pool = new Pool({
    connectionString: url,
    connectionTimeoutMillis: TIMEOUT_MS,
    keepAlive: true,
  });
  // Without a listener, a lost connection ends the process. The pool opens a new one on demand.
  pool.on('connect', (client) => {
    client.on('error', ({ message }) => log.warn({ cause: message }, 'Lost a database connection'));
  });
  // For an idle connection, the pool repeats the error that is logged above.
  pool.on('error', () => {});

  const idleSince = new WeakMap<PoolClient, number>();
  let lastLoss = -Infinity;

  async function isAlive(client: PoolClient, since: number) {
    // What cut one connection has most likely cut the others, and each ping takes its time.
    if (since < lastLoss) return false;
    if (performance.now() - since < TRUSTED_FOR_MS) return true;
    try {
      await ask(client, 'select 1', [], PING_MS);
      return true;
    } catch {
      lastLoss = performance.now();
      return false;
    }
  }

  async function take(): Promise<PoolClient> {
    const client = await pool.connect();
    const since = idleSince.get(client);
    if (since === undefined) {
      // Not as a startup parameter, which poolers such as PgBouncer refuse.
      await ask(client, `set statement_timeout = ${TIMEOUT_MS}`, [], SILENCE_MS).catch((error) => {
        client.release(true);
        throw error;
      });
    } else if (!(await isAlive(client, since))) {
      client.release(true);
      return take();
    }
    return client;
  }

  async function connect(keepWaiting?: KeepWaiting) {
    const client = await take().catch((error: unknown) => {
      throw withFault(error, connectionFault(error));
    });
    let isLost = false;

    async function query(text: string, values: unknown[]) {
      const result = await ask(client, text, values, SILENCE_MS, keepWaiting).catch((error) => {
        isLost ||= endsConnection(error);
        throw withFault(error, statementFault(error, text));
      });
      // PostgreSQL reports no error for this.
      if (result.command === 'ROLLBACK' && /^\s*commit\b/i.test(text)) {
        throw new Error('The transaction went on after a failed statement, so it was rolled back.');
      }
      return result;
    }

    function release(discard = false) {
      if (isLost) lastLoss = performance.now();
      idleSince.set(client, performance.now());
      client.release(discard || isLost);
    }

    // Kysely's type also covers cursors, which are not set up.
    return { query, release } as unknown as PostgresPoolClient;
  }

  return { connect, end: () => pool.end() };
}
