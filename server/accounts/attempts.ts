import { ApiError } from '../api/errors';
import { timestamp } from '../database/timestamp';
import { digest } from './digest';
import type { AccountQuery } from './tables';

export const WINDOW_MS = 15 * 60_000;
export const MAX_ATTEMPTS = { email: 10, ip: 100 };

type Kind = keyof typeof MAX_ATTEMPTS;

/** Counts in one statement, ahead of the attempt, so that parallel requests cannot slip past. */
export async function countAttempt(query: AccountQuery, kind: Kind, value: string) {
  const { count, expiresAt } = await query(async (db) => {
    await db.deleteFrom('attempts').where('expiresAt', '<=', timestamp()).execute();
    return db
      .insertInto('attempts')
      .values({ key: digest(kind, value), count: 1, expiresAt: timestamp(WINDOW_MS) })
      .onConflict((conflict) =>
        conflict.column('key').doUpdateSet((row) => ({ count: row('attempts.count', '+', 1) })),
      )
      .returning(['count', 'expiresAt'])
      .executeTakeFirstOrThrow();
  });

  if (count <= MAX_ATTEMPTS[kind]) return;
  const retryAfter = Math.max(1, Math.ceil((Date.parse(expiresAt) - Date.now()) / 1000));
  throw new ApiError(429, 'too_many_attempts', `Try again in ${retryAfter} seconds.`, {
    retryAfter,
  });
}

export async function forgetAttempts(query: AccountQuery, kind: Kind, value: string) {
  await query((db) => db.deleteFrom('attempts').where('key', '=', digest(kind, value)).execute());
}
