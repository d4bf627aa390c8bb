import { put, takeEvery } from 'typed-redux-saga';
import callApi from 'api/callApi';
import { versionLoaded } from './actions';
import { CHECK_VERSION } from './constants';

function* fetchVersion() {
  const result = yield* callApi<{ version: string }>({ method: 'GET', path: '/my-version' });
  if (result.ok) yield* put(versionLoaded(result.answer.version));
}

export default function* myVersionSaga() {
  yield* takeEvery(CHECK_VERSION, fetchVersion);
}
