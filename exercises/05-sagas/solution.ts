import { put, takeEvery } from 'typed-redux-saga';
import { listRepos } from 'containers/HomePage/github/listRepos';
import { callAbortable } from 'utils/effects';
import { COUNT_REPOS, countFailed, countLoaded, countStarted, type countRepos } from './given';

export function* fetchCount({ user }: ReturnType<typeof countRepos>) {
  yield* put(countStarted());
  const result = yield* callAbortable(listRepos, user);
  yield* put(result.ok ? countLoaded(result.page.repos.length) : countFailed(result.failure.kind));
}

export default function* countSaga() {
  yield* takeEvery(COUNT_REPOS, fetchCount);
}
