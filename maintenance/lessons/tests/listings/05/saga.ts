import { call, put, takeEvery } from 'typed-redux-saga';
import * as actions from './actions';
import { getRepos } from './api';

export function* fetchRepos(action: ReturnType<typeof actions.search>) {
  const repos = yield* call(getRepos, action.user);
  yield* put(actions.reposLoaded(repos));
}

export default function* myReposSaga() {
  yield* takeEvery(actions.SEARCH, fetchRepos);
}
