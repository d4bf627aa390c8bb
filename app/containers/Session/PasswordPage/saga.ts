import { put, takeLeading } from 'typed-redux-saga';
import { sessionLoaded } from '../actions';
import { putPassword } from '../api';
import callApi from '../callApi';
import { changeFailed, passwordChanged, type changePassword } from './actions';
import { CHANGE_PASSWORD } from './constants';

function* save({ passwords }: ReturnType<typeof changePassword>) {
  const result = yield* callApi(putPassword(passwords));
  // The server has replaced this session too, and its token with it.
  if (result.ok) yield* put(sessionLoaded(result.answer));
  yield* put(result.ok ? passwordChanged() : changeFailed(result.failure));
}

export default function* passwordSaga() {
  yield* takeLeading(CHANGE_PASSWORD, save);
}
