import { put, takeLeading } from 'typed-redux-saga';
import { putPassword } from '../api';
import callApi from '../callApi';
import { changeFailed, passwordChanged, type changePassword } from './actions';
import { CHANGE_PASSWORD } from './constants';

function* save({ passwords }: ReturnType<typeof changePassword>) {
  const result = yield* callApi(putPassword(passwords));
  yield* put(result.ok ? passwordChanged() : changeFailed(result.failure));
}

export default function* passwordSaga() {
  yield* takeLeading(CHANGE_PASSWORD, save);
}
