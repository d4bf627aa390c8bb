import { put, race, select, take, type SagaGenerator } from 'typed-redux-saga';
import type { Result } from 'api/send';
import { sessionLoaded } from './actions';
import backEnd, { type User } from './backEnd';
import callAs from './callAs';
import { AUTHENTICATED, SESSION_LOADED, SIGNED_OUT } from './constants';
import { selectSession, selectUser } from './selectors';
import type { Session } from './types';

/** Asks who is signed in. If the session changes meanwhile, the answer may be old: it asks again. */
export function* fetchSession(): SagaGenerator<Result<Session<User>>> {
  const { result } = yield* race({
    result: callAs({ ownerId: null, csrfToken: '' }, backEnd.getSession),
    overtaken: take([AUTHENTICATED, SESSION_LOADED, SIGNED_OUT]),
  });
  return result ?? (yield* fetchSession());
}

/** Brings the store up to date with the back end. Without news, or without an answer, nothing changes. */
export function* checkSession() {
  const result = yield* fetchSession();
  if (result.ok) {
    const known = yield* select(selectSession);
    const { user, csrfToken, offers = known.offers } = result.answer;
    const isSameUser = user?.id === (yield* select(selectUser))?.id;
    // They change with the user's role.
    const isSameOffer = JSON.stringify(offers) === JSON.stringify(known.offers);
    if (!isSameUser || !isSameOffer || csrfToken !== known.csrfToken) {
      yield* put(sessionLoaded(result.answer));
    }
  }
  return result;
}
