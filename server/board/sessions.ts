import type { Request } from 'express';
import { requireCsrfToken } from '../accounts/cookie';
import { requireUser as requireSignedIn } from '../accounts/requireUser';
import * as sessions from '../accounts/sessions';
import type { Query } from './database';

/** @deprecated Needs the CSRF token for a GET too. Use server/accounts/requireUser. */
export async function requireUser(query: Query, request: Request) {
  const user = await requireSignedIn(query, request);
  requireCsrfToken(request);
  return user;
}

/** @deprecated Import them from server/accounts/sessions. */
export const { findUser, startSession, endSession } = sessions;
