import { replace } from 'connected-react-router';
import { call, put, select, takeLatest, takeLeading } from 'typed-redux-saga';
import { sessionLoaded, signedOut } from '../actions';
import { postForgot, postLinkCheck, postReset, putPassword } from '../api';
import callApi from '../callApi';
import { selectCsrfToken } from '../selectors';
import { announceNewCookie, announceSignOut } from '../tabs';
import { changeFailed, linkChecked, linkRequested, passwordChanged } from './actions';
import type { askForLink, changePassword, checkLink, resetPassword } from './actions';
import { ASK_FOR_LINK, CHANGE_PASSWORD, CHECK_LINK, RESET_PASSWORD } from './constants';

function* save({ passwords }: ReturnType<typeof changePassword>) {
  const result = yield* callApi(putPassword(passwords));
  if (result.ok) {
    // The server has replaced the cookie, and with it the CSRF token.
    yield* put(sessionLoaded(result.answer));
    yield* call(announceNewCookie);
  }
  yield* put(result.ok ? passwordChanged() : changeFailed(result.failure));
}

function* ask({ body }: ReturnType<typeof askForLink>) {
  const result = yield* callApi(postForgot(body));
  yield* put(result.ok ? linkRequested() : changeFailed(result.failure));
}

/** Only a courtesy, so after any other failure the form is tried all the same. */
function* check({ token }: ReturnType<typeof checkLink>) {
  const result = yield* callApi(postLinkCheck(token));
  if (result.ok) yield* put(linkChecked(result.answer.email));
  else if (result.failure.code === 'invalid_link') yield* put(changeFailed(result.failure));
}

function* reset({ body }: ReturnType<typeof resetPassword>) {
  const result = yield* callApi(postReset(body));
  if (!result.ok) return yield* put(changeFailed(result.failure));

  // The server has ended this browser's session, if it had one.
  yield* call(announceSignOut);
  yield* put(signedOut({ user: null, csrfToken: yield* select(selectCsrfToken) }));
  yield* put(passwordChanged());
  // A replace, so that the link with its token leaves the history.
  return yield* put(replace('/login', { newPasswordFor: result.answer.email }));
}

export default function* passwordSaga() {
  yield* takeLeading(CHANGE_PASSWORD, save);
  yield* takeLeading(ASK_FOR_LINK, ask);
  yield* takeLatest(CHECK_LINK, check);
  yield* takeLeading(RESET_PASSWORD, reset);
}
