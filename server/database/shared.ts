import type { Log } from '../log';
import { noticeChanges } from './development/changes';
import { faultOf, unavailable } from './faults';
import { migrate } from './migrate';
import { connectPostgres } from './postgres';
import { connectSqlite } from './sqlite';
import type { Tables } from './types';

export interface Context {
  settings: { databaseUrl: string };
  log: Log;
  isDevelopment?: boolean;
}

export const RETRY_MS = 30_000;

function createShared({ settings: { databaseUrl: url }, log, isDevelopment }: Context) {
  const connection = url.startsWith('file:') ? connectSqlite(url) : connectPostgres(url, log);
  const migrations = new Map<Tables, { done: Promise<void>; retryAt: number }>();

  async function migrateInOrder(tables: Tables) {
    for (const needed of tables.needs ?? []) await ready(needed);
    const failure = await migrate(connection, tables, log, isDevelopment).then(
      () => undefined,
      (error: Error) => error,
    );
    if (failure && faultOf(failure)?.kind === 'outage') throw failure;
    if (failure) log.error({ cause: failure.message }, 'A migration failed, and was rolled back.');
    if (isDevelopment) await noticeChanges(connection, tables, log);
    if (failure) throw unavailable('A migration has failed. The server’s log has the cause.');
  }

  /** Migrates once. After an outage it tries again when next asked, and after any other failure later. */
  function ready(tables: Tables) {
    const last = migrations.get(tables);
    if (last && Date.now() < last.retryAt) return last.done;

    const attempt = { done: migrateInOrder(tables), retryAt: Infinity };
    attempt.done.catch((error: unknown) => {
      attempt.retryAt = faultOf(error) ? 0 : Date.now() + RETRY_MS;
    });
    migrations.set(tables, attempt);
    return attempt.done;
  }

  return { url, connection, ready, migrations, users: new Set<object>(), isClosed: false };
}

/** The features of one server get the same settings and the same log, and by either the same connection. */
const known = new WeakMap<object, ReturnType<typeof createShared>>();

export function sharedBy(context: Context) {
  const owners = [context.settings, context.log];
  const shared =
    owners
      .map((owner) => known.get(owner))
      .find((each) => each?.url === context.settings.databaseUrl && !each.isClosed) ??
    createShared(context);
  for (const owner of owners) known.set(owner, shared);
  return shared;
}
