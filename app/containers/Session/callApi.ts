import { call, put, select, type SagaGenerator } from 'typed-redux-saga';
import callWithoutSession from 'api/callApi';
import type { Endpoint } from 'api/endpoint';
import type { Result } from 'api/send';
import { sessionExpired, sessionLoaded } from './actions';
import { getSession } from './api';
import { selectCsrfToken, selectUser } from './selectors';

function* sendWithToken<Answer>(endpoint: Endpoint<Answer>) {
  const token = yield* select(selectCsrfToken);
  const headers = { ...endpoint.headers, 'X-CSRF-Token': token };
  return yield* callWithoutSession({ ...endpoint, headers });
}

/** The token goes stale when another tab signs in or out, or when the cookie is dropped. */
function* resendWithNewToken<Answer>(endpoint: Endpoint<Answer>, refusal: Result<Answer>) {
  const before = yield* select(selectUser);
  const session = yield* sendWithToken(getSession());
  if (!session.ok) return session;

  yield* put(sessionLoaded(session.answer));
  // What one user asked for is never done in another's name.
  const { user } = session.answer;
  if (user && user.id !== before?.id) return refusal;
  return yield* sendWithToken(endpoint);
}

/** `api/callApi` for a product with accounts: it adds the CSRF token, and notices an expired session. */
export default function* callApi<Answer>(
  endpoint: Endpoint<Answer>,
): SagaGenerator<Result<Answer>> {
  let result = yield* call(sendWithToken<Answer>, endpoint);
  if (!result.ok && result.failure.code === 'invalid_csrf_token') {
    result = yield* call(resendWithNewToken<Answer>, endpoint, result);
  }
  if (!result.ok && result.failure.code === 'unauthenticated') yield* put(sessionExpired());
  return result;
}
