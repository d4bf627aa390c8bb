import { CamelCasePlugin, Kysely } from 'kysely';
import type { Log } from '../../log';
import { boardError } from '../errors';
import { migrate } from './migrations';
import { postgresDialect } from './postgres';
import type { Schema } from './schema';
import { sqliteDialect } from './sqlite';

/** The only way to the database. Rejects with a 503, and logs the cause, when that fails. */
export type Query = <Result>(work: (db: Kysely<Schema>) => Promise<Result>) => Promise<Result>;

/** Resolves even when the database is down: each later query then tries again. */
export async function openDatabase(url: string, log: Log) {
  const engine = url.startsWith('file:') ? 'sqlite' : 'postgres';
  const db = new Kysely<Schema>({
    dialect: engine === 'sqlite' ? sqliteDialect(url) : postgresDialect(url, log),
    plugins: [new CamelCasePlugin()],
  });

  let migrated: Promise<void> | undefined;
  function ready() {
    migrated ??= migrate(db, engine).catch((error: unknown) => {
      migrated = undefined;
      throw error;
    });
    return migrated;
  }

  function report(error: unknown) {
    // Not the whole error, whose other fields can quote a row.
    const { message, code } = error as NodeJS.ErrnoException;
    log.error({ cause: message, code }, 'The database failed. Check it and DATABASE_URL.');
  }

  const query: Query = async (work) => {
    try {
      await ready();
      return await work(db);
    } catch (error) {
      report(error);
      throw boardError('unavailable', 'The database is not available.', { retryAfter: 5 });
    }
  };

  await ready().catch(report);
  return { query, close: () => db.destroy() };
}
