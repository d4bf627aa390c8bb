import { call, put, takeLeading } from 'typed-redux-saga';
import { sessionLoaded } from '../actions';
import { putPassword } from '../api';
import callApi from '../callApi';
import { announceNewCookie } from '../tabs';
import { changeFailed, passwordChanged, type changePassword } from './actions';
import { CHANGE_PASSWORD } from './constants';

function* save({ passwords }: ReturnType<typeof changePassword>) {
  const result = yield* callApi(putPassword(passwords));
  if (result.ok) {
    // The server has replaced the cookie, and with it the CSRF token.
    yield* put(sessionLoaded(result.answer));
    yield* call(announceNewCookie);
  }
  yield* put(result.ok ? passwordChanged() : changeFailed(result.failure));
}

export default function* passwordSaga() {
  yield* takeLeading(CHANGE_PASSWORD, save);
}
