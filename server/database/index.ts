import type { Kysely } from 'kysely';
import { ApiError } from '../api/errors';
import type { Log } from '../log';
import { migrate } from './migrate';
import { connectPostgres } from './postgres';
import { connectSqlite } from './sqlite';
import type { Query, Tables } from './types';

export type { Engine, Query, Tables } from './types';

interface Context {
  settings: { databaseUrl: string };
  log: Log;
  isDevelopment?: boolean;
}

function createShared({ settings: { databaseUrl: url }, log, isDevelopment }: Context) {
  const connection = url.startsWith('file:') ? connectSqlite(url) : connectPostgres(url, log);
  const migrations = new Map<Tables, Promise<void>>();

  async function migrateInOrder(tables: Tables) {
    for (const needed of tables.needs ?? []) await ready(needed);
    await migrate(connection, tables, log, isDevelopment);
  }

  /** Migrates once, and again only after a failure. */
  function ready(tables: Tables) {
    const migration = migrations.get(tables) ?? migrateInOrder(tables);
    migrations.set(tables, migration);
    return migration.catch((error: unknown) => {
      migrations.delete(tables);
      throw error;
    });
  }

  return { db: connection.db, ready, users: new Set<object>() };
}

/** The features of one server get the same settings, and so the same connection. */
const sharedBySettings = new WeakMap<object, ReturnType<typeof createShared>>();

/** Migrates `tables`. Resolves even when the database is down: each later query then tries again. */
export async function connectDatabase<Schema>(context: Context, tables: Tables) {
  const { settings, log } = context;
  const shared = sharedBySettings.get(settings) ?? createShared(context);
  sharedBySettings.set(settings, shared);

  function report(error: unknown) {
    // Not the whole error, whose other fields can quote a row.
    const { message, code } = error as NodeJS.ErrnoException;
    log.error({ cause: message, code }, 'The database failed. Check it and DATABASE_URL.');
  }

  const query: Query<Schema> = async (work) => {
    try {
      await shared.ready(tables);
      return await work(shared.db as Kysely<Schema>);
    } catch (error) {
      if (error instanceof ApiError) throw error;
      report(error);
      throw new ApiError(503, 'unavailable', 'The database is not available.', { retryAfter: 5 });
    }
  };

  async function close() {
    if (!shared.users.delete(query) || shared.users.size > 0) return;
    sharedBySettings.delete(settings);
    await shared.db.destroy();
  }

  shared.users.add(query);
  await shared.ready(tables).catch(report);
  return { query, close };
}
