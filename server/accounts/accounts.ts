import type { Credentials, User } from '../../app/shared/accounts/types';
import { ApiError } from '../api/errors';
import { countAttempt, forgetAttempts } from './attempts';
import { hashPassword, verifyPassword } from './passwords';
import type { AccountQuery } from './tables';

export async function createAccount(
  query: AccountQuery,
  { email, password }: Credentials,
): Promise<User> {
  const passwordHash = await hashPassword(password);
  const user = await query((db) =>
    db
      .insertInto('accounts')
      .values({ email, passwordHash })
      .onConflict((conflict) => conflict.column('email').doNothing())
      .returning(['id', 'email'])
      .executeTakeFirst(),
  );
  if (!user) throw new ApiError(409, 'email_taken', 'There is already an account with this email.');
  return user;
}

export async function authenticate(
  query: AccountQuery,
  { email, password }: Credentials,
): Promise<User> {
  await countAttempt(query, 'email', email);
  const account = await query((db) =>
    db.selectFrom('accounts').selectAll().where('email', '=', email).executeTakeFirst(),
  );
  const isRight = await verifyPassword(password, account?.passwordHash);
  if (!account || !isRight) {
    throw new ApiError(401, 'wrong_credentials', 'The email or the password is wrong.');
  }
  await forgetAttempts(query, 'email', email);
  return { id: account.id, email };
}
