import type { Request } from 'express';
import type { Credentials } from '../../app/shared/accounts/types';
import { cleanEmail } from '../../app/shared/email';
import { ApiError } from '../api/errors';
import { isKnownDevice } from './device';
import { networkOf } from './network';
import { hashPassword, verifyPassword } from './passwords';
import { limitSignIn } from './signInLimit';
import type { Account, AccountQuery } from './tables';

export const wrongCredentials = () =>
  new ApiError(401, 'wrong_credentials', 'The email or the password is wrong.');

export const emailTaken = () =>
  new ApiError(409, 'email_taken', 'There is already an account with this email.');

/** The account with exactly this email comes first: older ones were stored without being cleaned. */
export async function findAccount(
  query: AccountQuery,
  email: string,
): Promise<Account | undefined> {
  const found = await query((db) =>
    db
      .selectFrom('accounts')
      .selectAll()
      .where('email', 'in', [email, cleanEmail(email)])
      .execute(),
  );
  return found.find((account) => account.email === email) ?? found[0];
}

/** An update that changes nothing, because unlike a read it waits for a change that is under way. */
export async function hasSamePassword(query: AccountQuery, { id, passwordHash }: Account) {
  const { numUpdatedRows } = await query((db) =>
    db
      .updateTable('accounts')
      .set({ passwordHash })
      .where('id', '=', id)
      .where('passwordHash', '=', passwordHash)
      .executeTakeFirstOrThrow(),
  );
  return numUpdatedRows > 0;
}

export async function createAccount(query: AccountQuery, { email, password }: Credentials) {
  const passwordHash = await hashPassword(password);
  const user = await query((db) =>
    db
      .insertInto('accounts')
      .values({ email, passwordHash })
      .onConflict((conflict) => conflict.column('email').doNothing())
      .returning(['id', 'email'])
      .executeTakeFirst(),
  );
  if (!user) throw emailTaken();
  return user;
}

/** Resolves to the whole row, hash included: never send it on. */
export async function verifyCredentials(
  query: AccountQuery,
  { email, password }: Credentials,
  request?: Request,
) {
  const account = await findAccount(query, email);
  const onSuccess = await limitSignIn(query, {
    // Or each way to spell it would have tries of its own.
    email: account?.email ?? cleanEmail(email),
    network: networkOf({ ip: request?.ip }),
    isKnownDevice: !!request && !!account && isKnownDevice(request, account),
  });
  const isRight = await verifyPassword(password, account?.passwordHash);
  if (!account || !isRight) throw wrongCredentials();
  await onSuccess();
  if (account.disabledSince) {
    throw new ApiError(403, 'account_disabled', 'An admin has disabled this account.');
  }
  return account;
}

/** @deprecated Without the request, all callers share one network's limits. Use `verifyCredentials`. */
export async function authenticate(query: AccountQuery, credentials: Credentials) {
  const { id, email } = await verifyCredentials(query, credentials);
  return { id, email };
}
