import { call, fork, put, select, takeEvery, takeLeading } from 'typed-redux-saga';
import { sessionFailed, sessionLoaded, signedOut } from './actions';
import backEnd from './backEnd';
import callApi from './callApi';
import { fetchSession } from './checkSession';
import {
  AUTHENTICATED,
  LOAD_SESSION,
  SESSION_EXPIRED,
  SESSION_LOADED,
  SIGN_OUT,
  SIGNED_OUT,
} from './constants';
import followCookie from './followCookie';
import { rememberSignedIn } from './hint';
import { selectUser } from './selectors';
import { announceNewCookie, announceSignOut } from './tabs';

function* load() {
  const result = yield* fetchSession();
  yield* put(result.ok ? sessionLoaded(result.answer) : sessionFailed(result.failure));
}

function* endSession() {
  const result = yield* callApi(backEnd.signOut);
  if (result.ok) yield* call(announceSignOut);
  yield* put(result.ok ? signedOut(result.answer) : sessionFailed(result.failure));
}

function* updateHint() {
  const user = yield* select(selectUser);
  yield* call(rememberSignedIn, user !== null);
}

export default function* sessionSaga() {
  yield* takeEvery([SESSION_LOADED, AUTHENTICATED, SESSION_EXPIRED, SIGNED_OUT], updateHint);
  yield* takeEvery(AUTHENTICATED, announceNewCookie);
  yield* takeLeading(LOAD_SESSION, load);
  yield* takeLeading(SIGN_OUT, endSession);
  yield* fork(followCookie);
  yield* fork(load);
}
