import { call, put, takeLeading } from 'typed-redux-saga';
import { getVersion } from 'api/ping';
import { versionLoaded } from './actions';
import { LOAD_VERSION } from './constants';

export function* fetchVersion() {
  const version = yield* call(getVersion);
  if (version) yield* put(versionLoaded(version));
}

export default function* versionSaga() {
  yield* takeLeading(LOAD_VERSION, fetchVersion);
}
