import { put, select, type SagaGenerator } from 'typed-redux-saga';
import callWithoutSession from 'api/callApi';
import type { Endpoint } from 'api/endpoint';
import type { Result } from 'api/send';
import { sessionExpired } from './actions';
import { checkSession } from './checkSession';
import { selectSession } from './selectors';

/** The refusals which suggest that the cookie is no longer the one that this tab knows of. */
const STALE = ['unauthenticated', 'invalid_csrf_token', 'user_changed'];

function send<Answer>(endpoint: Endpoint<Answer>, ownerId: number | null, csrfToken: string) {
  const headers: Record<string, string> = { ...endpoint.headers, 'X-CSRF-Token': csrfToken };
  if (ownerId !== null) headers['X-Expected-User'] = String(ownerId);
  return callWithoutSession({ ...endpoint, headers });
}

function* sendInSession<Answer>(endpoint: Endpoint<Answer>): SagaGenerator<Result<Answer>> {
  const { ownerId, csrfToken } = yield* select(selectSession);
  let result = yield* send(endpoint, ownerId, csrfToken);
  if (result.ok || !STALE.includes(result.failure.code)) return result;

  const session = yield* checkSession();
  if (!session.ok) return session;
  const { user, csrfToken: newToken } = session.answer;
  // What one user asked for is never done in another's name.
  if (user && user.id !== ownerId) return result;

  // The same user has a new cookie after a change of password, or a sign-in in another tab.
  const hasNewCookie = user !== null && newToken !== csrfToken;
  if (hasNewCookie || result.failure.code !== 'unauthenticated') {
    result = yield* send(endpoint, ownerId, newToken);
  }
  if (!result.ok && result.failure.code === 'unauthenticated') yield* put(sessionExpired());
  return result;
}

/**
 * `api/callApi` for a product with accounts. It adds the CSRF token, notices a session that has
 * expired or changed hands, and returns no answer that was meant for another user.
 */
export default function* callApi<Answer>(
  endpoint: Endpoint<Answer>,
): SagaGenerator<Result<Answer>> {
  const before = yield* select(selectSession);
  const result = yield* sendInSession(endpoint);
  const after = yield* select(selectSession);
  if (!result.ok || before.ownerId === null || before.ownerId === after.ownerId) return result;

  // The user left while the answer was on its way. A read may be public, so it is made again.
  if (endpoint.method === 'GET') return yield* callApi(endpoint);
  return { ok: false, failure: { code: 'user_changed' } };
}
