import type { Request } from 'express';
import type { User } from '../../app/shared/accounts/types';
import { createToken, readToken, requireCsrfToken, SESSION_MS } from './cookie';
import type { Query } from './database';
import { digest } from './digest';
import { boardError } from './errors';
import { timestamp } from './time';

/** Only this is stored, so a copy of the database signs nobody in. */
const hashOf = (token = '') => digest('session', token);

export async function findUser(query: Query, request: Request): Promise<User | null> {
  const user = await query((db) =>
    db
      .selectFrom('sessions')
      .innerJoin('accounts', 'accounts.id', 'sessions.accountId')
      .select(['accounts.id', 'accounts.email'])
      .where('tokenHash', '=', hashOf(readToken(request)))
      .where('expiresAt', '>', timestamp())
      .executeTakeFirst(),
  );
  return user ?? null;
}

/** The user behind a write. The 401 comes first: an expired cookie takes its CSRF token with it. */
export async function requireUser(query: Query, request: Request): Promise<User> {
  const user = await findUser(query, request);
  if (!user) throw boardError('unauthenticated', 'Sign in first.');
  requireCsrfToken(request);
  return user;
}

export async function endSession(query: Query, request: Request) {
  const tokenHash = hashOf(readToken(request));
  await query((db) => db.deleteFrom('sessions').where('tokenHash', '=', tokenHash).execute());
}

/** Resolves to a new token, so that one planted before the sign-in is worth nothing after it. */
export async function startSession(query: Query, user: User) {
  const token = createToken();
  await query(async (db) => {
    await db.deleteFrom('sessions').where('expiresAt', '<=', timestamp()).execute();
    await db
      .insertInto('sessions')
      .values({ tokenHash: hashOf(token), accountId: user.id, expiresAt: timestamp(SESSION_MS) })
      .execute();
  });
  return token;
}
