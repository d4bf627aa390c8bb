import { ApiError } from '../api/errors';
import { findAccount } from './accounts';
import { countAttempt, forgetAttempts } from './attempts';
import { hashPassword, verifyPassword } from './passwords';
import { hashOf } from './sessions';
import type { Account, AccountQuery } from './tables';

/**
 * Ends every session but that of `keptToken`, and every link that was mailed. Undefined if the
 * password has changed meanwhile.
 */
export async function replacePassword(
  query: AccountQuery,
  account: Account,
  password: string,
  keptToken?: string,
) {
  const passwordHash = await hashPassword(password);
  return query((db) =>
    db.transaction().execute(async (transaction) => {
      const changed = await transaction
        .updateTable('accounts')
        .set({ passwordHash })
        .where('id', '=', account.id)
        .where('passwordHash', '=', account.passwordHash)
        .returningAll()
        .executeTakeFirst();
      if (!changed) return undefined;
      await transaction
        .deleteFrom('sessions')
        .where('accountId', '=', account.id)
        .where('tokenHash', '!=', hashOf(keptToken))
        .execute();
      await transaction.deleteFrom('passwordLinks').where('accountId', '=', account.id).execute();
      return changed;
    }),
  );
}

export async function changePassword(
  query: AccountQuery,
  { email, token }: { email: string; token?: string },
  { currentPassword, newPassword }: { currentPassword: string; newPassword: string },
) {
  await countAttempt(query, 'passwordChange', email);
  const account = await findAccount(query, email);
  const isRight = await verifyPassword(currentPassword, account?.passwordHash);
  const changed = account && isRight && (await replacePassword(query, account, newPassword, token));
  if (!changed) {
    const fields = { currentPassword: 'wrong' };
    throw new ApiError(422, 'invalid_fields', 'The current password is wrong.', { fields });
  }
  await forgetAttempts(query, 'passwordChange', email);
  return changed;
}

export async function liftLimits(query: AccountQuery, { email }: Account) {
  for (const kind of ['email', 'device', 'passwordChange'] as const) {
    await forgetAttempts(query, kind, email);
  }
}

/** For an operator: asks for no current password, ends every session and lifts the limits. */
export async function resetPassword(
  query: AccountQuery,
  email: string,
  password: string,
): Promise<void> {
  const account = await findAccount(query, email);
  if (!account) throw new Error(`There is no account for ${email}. Check it and DATABASE_URL.`);
  await liftLimits(query, account);
  if (!(await replacePassword(query, account, password))) {
    throw new Error('The password was changed at the same moment. Run this again.');
  }
}
