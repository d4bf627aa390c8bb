import { sql, type Kysely } from 'kysely';
import { ApiError, internalError } from '../api/errors';
import type { ApiContext } from '../api/types';
import { answerTo, faultOf, unavailable } from './faults';
import { sharedBy, type Context } from './shared';
import type { Query, Tables } from './types';

export type { Engine, Query, Tables } from './types';

function explain(error: unknown, { log, isDevelopment }: Context) {
  if (error instanceof ApiError) return error;
  // Not the whole error, whose other fields can quote a row.
  const { message, code, stack } = Object(error) as NodeJS.ErrnoException;
  const cause = message || code || String(error);
  const fault = faultOf(error);

  if (!fault) {
    log.error({ cause, code, stack }, 'A query failed.');
    return internalError(isDevelopment ? cause : undefined);
  }
  if (fault.kind === 'outage') {
    log.error({ cause, code }, `The database is not available. ${fault.advice}`);
  } else if (fault.kind === 'invalid' || fault.kind === 'required') {
    log.warn({ cause, code }, 'The database refused a value that the rules let through.');
  }
  return answerTo(fault);
}

/** Migrates `tables`. Resolves even when the database is down: each later query then tries again. */
export async function connectDatabase<Schema>(
  context: Context & Pick<ApiContext, 'healthChecks'>,
  tables: Tables,
) {
  const shared = sharedBy(context);
  const { connection, ready, users } = shared;

  const query: Query<Schema> = async (work) => {
    if (shared.isClosed) throw unavailable('The database has been closed.');
    try {
      await ready(tables);
      return await connection.guard(() => work(connection.db as Kysely<Schema>));
    } catch (error) {
      throw explain(error, context);
    }
  };

  async function close() {
    if (!users.delete(query) || users.size > 0) return;
    shared.isClosed = true;
    await connection.db.destroy();
  }

  users.add(query);
  context.healthChecks?.push(() => query((db) => sql`select 1`.execute(db)));
  await ready(tables).catch((error: unknown) => explain(error, context));
  return { query, close };
}
