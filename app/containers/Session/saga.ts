import { call, fork, put, race, select, take, takeEvery, takeLeading } from 'typed-redux-saga';
import { sessionFailed, sessionLoaded, signedOut } from './actions';
import { deleteSession, getSession } from './api';
import callApi from './callApi';
import {
  AUTHENTICATED,
  LOAD_SESSION,
  SESSION_EXPIRED,
  SESSION_LOADED,
  SIGN_OUT,
  SIGNED_OUT,
} from './constants';
import { rememberSignedIn } from './hint';
import { selectUser } from './selectors';

function* fetchSession() {
  // An answer that a sign-in has overtaken is out of date.
  const { result } = yield* race({ result: callApi(getSession()), overtaken: take(AUTHENTICATED) });
  if (result) yield* put(result.ok ? sessionLoaded(result.answer) : sessionFailed(result.failure));
}

function* endSession() {
  const result = yield* callApi(deleteSession());
  yield* put(result.ok ? signedOut(result.answer) : sessionFailed(result.failure));
}

function* updateHint() {
  const user = yield* select(selectUser);
  yield* call(rememberSignedIn, user !== null);
}

export default function* sessionSaga() {
  yield* takeEvery([SESSION_LOADED, AUTHENTICATED, SESSION_EXPIRED, SIGNED_OUT], updateHint);
  yield* takeLeading(LOAD_SESSION, fetchSession);
  yield* takeLeading(SIGN_OUT, endSession);
  yield* fork(fetchSession);
}
