import { call, put } from 'typed-redux-saga';
import { listRepos } from 'containers/HomePage/github/listRepos';
import { callAbortable } from 'utils/effects';
// given.ts also exports COUNT_REPOS, countLoaded and countFailed.
import { countRepos, countStarted } from './given';

export function* fetchCount({ user }: ReturnType<typeof countRepos>) {
  yield* put(countStarted());
  yield* callAbortable(listRepos, user);
  // 1. Keep the result. If it is ok, put countLoaded with the length of result.page.repos.
  //    If not, put countFailed with result.failure.kind.
}

export default function* countSaga() {
  // 2. This runs the worker once, for one user. Run it for every COUNT_REPOS instead.
  yield* call(fetchCount, countRepos('octocat'));
}
