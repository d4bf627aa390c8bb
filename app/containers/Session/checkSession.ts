import { put, race, select, take, type SagaGenerator } from 'typed-redux-saga';
import callWithoutSession from 'api/callApi';
import type { Result } from 'api/send';
import type { SessionInfo } from 'shared/accounts/types';
import { sessionLoaded } from './actions';
import { getSession } from './api';
import { AUTHENTICATED, SESSION_LOADED, SIGNED_OUT } from './constants';
import { selectCsrfToken, selectUser } from './selectors';

/** Asks who holds the cookie. If the session changes meanwhile, the answer may be old: it asks again. */
export function* fetchSession(): SagaGenerator<Result<SessionInfo>> {
  const { result } = yield* race({
    result: callWithoutSession(getSession()),
    overtaken: take([AUTHENTICATED, SESSION_LOADED, SIGNED_OUT]),
  });
  return result ?? (yield* fetchSession());
}

/** Brings the store up to date with the cookie. Without news, or without an answer, nothing changes. */
export function* checkSession() {
  const result = yield* fetchSession();
  if (result.ok) {
    const { user, csrfToken } = result.answer;
    const isSameUser = user?.id === (yield* select(selectUser))?.id;
    const isSameToken = csrfToken === (yield* select(selectCsrfToken));
    if (!isSameUser || !isSameToken) yield* put(sessionLoaded(result.answer));
  }
  return result;
}
