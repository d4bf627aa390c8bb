import { call, put, takeLeading } from 'typed-redux-saga'; // @suit-line
import * as actions from './actions'; // @suit-line
import { getVersion } from './api';
import { LOAD_VERSION } from './constants'; // @suit-line

// @suit-start
export default function* suitSaga() {
  yield* takeLeading(LOAD_VERSION, loadVersionWorker);
}
// @suit-end

// @suit-name-only-start
export function* loadVersionWorker() {
  const version = yield* call(getVersion);
  if (version) yield* put(actions.versionLoaded(version));
}
// @suit-name-only-end
