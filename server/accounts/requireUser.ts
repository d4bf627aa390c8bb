import type { Request } from 'express';
import type { User } from '../../app/shared/accounts/types';
import { ApiError } from '../api/errors';
import { requireCsrfToken } from './cookie';
import { findUser } from './sessions';
import type { AccountQuery } from './tables';

/** `requireUser` for a route that visitors may use too. It gives null for them. */
export async function userOrVisitor(query: AccountQuery, request: Request): Promise<User | null> {
  // What follows is one user's, and no cache may hand it to another.
  request.res?.set('Cache-Control', 'no-store');
  const user = await findUser(query, request);
  // This comes first: an expired cookie takes its CSRF token with it.
  if (!user) return null;
  if (!['GET', 'HEAD'].includes(request.method)) requireCsrfToken(request);
  const expected = request.get('x-expected-user');
  if (expected !== undefined && expected !== String(user.id)) {
    throw new ApiError(403, 'user_changed', 'Someone else is signed in. See GET /api/session.');
  }
  return user;
}

/**
 * The signed-in user, or a 401. Any method but GET and HEAD also needs the CSRF token.
 * A page may name the user whom it shows in `X-Expected-User`, and gets a 403 if it is another.
 * `query` is that of any feature whose schema extends `AccountSchema`.
 */
export async function requireUser(query: AccountQuery, request: Request): Promise<User> {
  const user = await userOrVisitor(query, request);
  if (!user) throw new ApiError(401, 'unauthenticated', 'Sign in first.');
  return user;
}

/** The same, with a 403 for a user who is no admin. */
export async function requireAdmin(query: AccountQuery, request: Request): Promise<User> {
  const user = await requireUser(query, request);
  if (!user.isAdmin) throw new ApiError(403, 'forbidden', 'Only an admin may do this.');
  return user;
}
