import { sql } from 'kysely';
import { ApiError } from '../api/errors';
import { timestamp } from '../database/timestamp';
import { digest } from './digest';
import type { AccountQuery } from './tables';

export const WINDOW_MS = 15 * 60_000;
export const MAX_ATTEMPTS = {
  email: 10,
  device: 10,
  passwordChange: 10,
  ip: 100,
  resetByEmail: 3,
  resetByNetwork: 20,
};

type Kind = keyof typeof MAX_ATTEMPTS;

/** A counter's key. With a `detail`, it is one of several that are forgotten together. */
export const keyOf = (kind: Kind, value: string, detail?: string | number) =>
  digest(kind, value) + (detail === undefined ? '' : digest(detail));

export const tooManyAttempts = (retryAfter: number) =>
  new ApiError(429, 'too_many_attempts', `Try again in ${retryAfter} seconds.`, { retryAfter });

/** Counts in one statement, ahead of the attempt, so that parallel requests cannot slip past. */
export async function increment(query: AccountQuery, key: string) {
  const windowEnd = timestamp(WINDOW_MS);
  const { count, expiresAt } = await query(async (db) => {
    await db.deleteFrom('attempts').where('expiresAt', '<=', timestamp()).execute();
    return db
      .insertInto('attempts')
      .values({ key, count: 1, expiresAt: windowEnd })
      .onConflict((conflict) =>
        conflict.column('key').doUpdateSet((row) => ({
          count: row('attempts.count', '+', 1),
          // A clock that was set back must not stretch the wait.
          expiresAt: row
            .case()
            .when('attempts.expiresAt', '>', windowEnd)
            .then(windowEnd)
            .else(row.ref('attempts.expiresAt'))
            .end(),
        })),
      )
      .returning(['count', 'expiresAt'])
      .executeTakeFirstOrThrow();
  });
  return {
    count,
    secondsLeft: Math.max(1, Math.ceil((Date.parse(expiresAt) - Date.now()) / 1000)),
  };
}

export async function decrement(query: AccountQuery, key: string) {
  await query((db) =>
    db
      .updateTable('attempts')
      .set((row) => ({ count: row('count', '-', 1) }))
      .where('key', '=', key)
      .execute(),
  );
}

export async function forget(query: AccountQuery, key: string) {
  await query((db) => db.deleteFrom('attempts').where('key', '=', key).execute());
}

/** Throws a 429 once there were too many. */
export async function countAttempt(query: AccountQuery, kind: Kind, value: string) {
  const { count, secondsLeft } = await increment(query, keyOf(kind, value));
  if (count > MAX_ATTEMPTS[kind]) throw tooManyAttempts(secondsLeft);
}

export async function forgetAttempts(query: AccountQuery, kind: Kind, value: string) {
  const key = keyOf(kind, value);
  const start = sql<string>`substr(key, 1, ${sql.lit(key.length)})`;
  await query((db) => db.deleteFrom('attempts').where(start, '=', key).execute());
}
