import type { Request } from 'express';
import type { User } from '../../app/shared/accounts/types';
import { ApiError } from '../api/errors';
import { requireCsrfToken } from './cookie';
import { findUser } from './sessions';
import type { AccountQuery } from './tables';

/**
 * The signed-in user, or a 401. Any method but GET and HEAD also needs the CSRF token.
 * A page may name the user whom it shows in `X-Expected-User`, and gets a 403 if it is another.
 * `query` is that of any feature whose schema extends `AccountSchema`.
 */
export async function requireUser(query: AccountQuery, request: Request): Promise<User> {
  // What follows is one user's, and no cache may hand it to another.
  request.res?.set('Cache-Control', 'no-store');
  const user = await findUser(query, request);
  // The 401 comes first: an expired cookie takes its CSRF token with it.
  if (!user) throw new ApiError(401, 'unauthenticated', 'Sign in first.');
  if (!['GET', 'HEAD'].includes(request.method)) requireCsrfToken(request);
  const expected = request.get('x-expected-user');
  if (expected !== undefined && expected !== String(user.id)) {
    throw new ApiError(403, 'user_changed', 'Someone else is signed in. See GET /api/session.');
  }
  return user;
}
