import type { Request } from 'express';
import type { User } from '../../app/shared/accounts/types';
import { timestamp } from '../database/timestamp';
import { createToken, readToken, SESSION_MS } from './cookie';
import { digest } from './digest';
import type { Account, AccountQuery } from './tables';

/** Only this is stored, so a copy of the database signs nobody in. */
export const hashOf = (token = '') => digest('session', token);

export const toUser = (account: Pick<Account, 'id' | 'email' | 'siteRole'>): User => ({
  id: account.id,
  email: account.email,
  ...(account.siteRole === 'admin' && { isAdmin: true }),
});

/** Reads the account each time, so a new role or a disabling counts from the next request. */
export async function findUser(query: AccountQuery, request: Request): Promise<User | null> {
  const account = await query((db) =>
    db
      .selectFrom('sessions')
      .innerJoin('accounts', 'accounts.id', 'sessions.accountId')
      .select(['accounts.id', 'accounts.email', 'siteRole'])
      .where('tokenHash', '=', hashOf(readToken(request)))
      .where('sessions.expiresAt', '>', timestamp())
      .where('disabledSince', 'is', null)
      .executeTakeFirst(),
  );
  return account ? toUser(account) : null;
}

export async function endSession(query: AccountQuery, request: Request) {
  const tokenHash = hashOf(readToken(request));
  await query((db) => db.deleteFrom('sessions').where('tokenHash', '=', tokenHash).execute());
}

/** Resolves to a new token, so that one planted before the sign-in is worth nothing after it. */
export async function startSession(query: AccountQuery, user: User) {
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
