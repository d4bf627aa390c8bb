// The links in mails, by which a user chooses a password: after an invitation, or after forgetting it.
import { NEW_PASSWORD_PATH } from '../../app/shared/accounts/paths';
import { ApiError } from '../api/errors';
import { timestamp } from '../database/timestamp';
import { liftLimits, replacePassword } from './changePassword';
import { createToken } from './cookie';
import { digest } from './digest';
import { refuseGuessable } from './guessable';
import type { AccountQuery } from './tables';

/** Only this is stored, so a copy of the database resets no password. */
const hashOf = (token: string) => digest('password link', token);

const invalidLink = () =>
  new ApiError(410, 'invalid_link', 'This link has expired, or has been used.');

/** Resolves to the link's path. */
export async function createLink(query: AccountQuery, accountId: number, minutes: number) {
  const token = createToken();
  const row = { tokenHash: hashOf(token), accountId, expiresAt: timestamp(minutes * 60_000) };
  await query(async (db) => {
    await db.deleteFrom('passwordLinks').where('expiresAt', '<=', timestamp()).execute();
    await db.insertInto('passwordLinks').values(row).execute();
  });
  return `${NEW_PASSWORD_PATH}#token=${token}`;
}

export async function accountOfLink(query: AccountQuery, token: string) {
  const account = await query((db) =>
    db
      .selectFrom('passwordLinks')
      .innerJoin('accounts', 'accounts.id', 'passwordLinks.accountId')
      .selectAll('accounts')
      .where('tokenHash', '=', hashOf(token))
      .where('passwordLinks.expiresAt', '>', timestamp())
      .where('disabledSince', 'is', null)
      .executeTakeFirst(),
  );
  if (!account) throw invalidLink();
  return account;
}

/** Resolves to the account as it was before. A password that is refused does not use the link up. */
export async function setPasswordByLink(query: AccountQuery, token: string, password: string) {
  const account = await accountOfLink(query, token);
  await refuseGuessable('newPassword', { email: account.email, password });
  // Of two requests with one link, the second finds the password changed.
  if (!(await replacePassword(query, account, password))) throw invalidLink();
  await liftLimits(query, account);
  return account;
}
