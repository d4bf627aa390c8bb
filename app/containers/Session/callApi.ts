import { put, select, type SagaGenerator } from 'typed-redux-saga';
import type { Result } from 'api/send';
import { sessionExpired } from './actions';
import callAs, { type Request } from './callAs';
import { checkSession } from './checkSession';
import { selectSession } from './selectors';

/** The refusals that a new CSRF token may mend, even when nobody is signed in. */
const OUTDATED = ['invalid_csrf_token', 'user_changed'];
/** The refusals which suggest that the session is no longer the one that this tab knows of. */
const STALE = [...OUTDATED, 'unauthenticated', 'forbidden'];

function* sendInSession<Answer>(request: Request<Answer>): SagaGenerator<Result<Answer>> {
  const { ownerId, csrfToken } = yield* select(selectSession);
  let result = yield* callAs({ ownerId, csrfToken }, request);
  if (result.ok || !STALE.includes(result.failure.code)) return result;

  const session = yield* checkSession();
  if (!session.ok) return session;
  const { user, csrfToken: newToken } = session.answer;
  // What one user asked for is never done in another's name.
  if (user && user.id !== ownerId) return result;

  // The same user has a new cookie after a change of password, or a sign-in in another tab.
  const hasNewCookie = user !== null && newToken !== csrfToken;
  if (hasNewCookie || OUTDATED.includes(result.failure.code)) {
    result = yield* callAs({ ownerId, csrfToken: newToken }, request);
  } else if (result.failure.code === 'forbidden' && ownerId !== null && !user) {
    // Django REST Framework, for one, answers 403 when the session has ended.
    result = { ok: false, failure: { code: 'unauthenticated' } };
  }
  if (!result.ok && result.failure.code === 'unauthenticated') yield* put(sessionExpired());
  return result;
}

/**
 * `api/callApi` for a product with sign-in. It adds what ./backEnd.ts asks for, notices a session
 * that has expired or changed hands, and returns no answer that was meant for another user.
 */
export default function* callApi<Answer>(request: Request<Answer>): SagaGenerator<Result<Answer>> {
  const before = yield* select(selectSession);
  const result = yield* sendInSession(request);
  const after = yield* select(selectSession);
  if (!result.ok || before.ownerId === null || before.ownerId === after.ownerId) return result;

  // The user left while the answer was on its way. A read may be public, so it is made again.
  if ('method' in request && request.method === 'GET') return yield* callApi(request);
  return { ok: false, failure: { code: 'user_changed' } };
}
