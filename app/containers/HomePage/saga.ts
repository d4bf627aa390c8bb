import { call, fork, put, select, takeLatest } from 'typed-redux-saga';
import { callAbortable } from 'utils/effects';
import {
  reposFailed,
  reposLoaded,
  searchStarted,
  type loadMoreRepos,
  type loadRepos,
  type userOpened,
} from './actions';
import addressSaga, { pushUser } from './addressSaga';
import { FRESH_FOR_MS, LOAD_MORE_REPOS, LOAD_REPOS, USER_OPENED } from './constants';
import { fetchPage, listRepos, type PageResult } from './github/listRepos';
import { selectAddress, selectRepoSearch, selectShownUser } from './selectors';

const toAction = (user: string, result: PageResult) =>
  result.ok ? reposLoaded(user, result.page) : reposFailed(user, result.failure);

/** Goes on for as long as the reducer says that the rest of the list is loading. */
export function* fetchLaterPages(user: string) {
  while (true) {
    const search = yield* select(selectRepoSearch);
    if (search.status !== 'loaded' || search.rest?.status !== 'loading') return;
    const result = yield* callAbortable(fetchPage, search.rest.next.url);
    yield* put(toAction(user, result));
  }
}

export function* fetchRepos(user: string) {
  yield* put(searchStarted(user));
  const result = yield* callAbortable(listRepos, user);
  yield* put(toAction(user, result));
  yield* call(fetchLaterPages, user);
}

/** Submitting the name on show refreshes it. Another name may have been seen just now. */
function* submit(user: string) {
  const address = yield* select(selectAddress);
  if (address.user !== user) {
    yield* call(pushUser, user);
    const search = yield* select(selectRepoSearch);
    if (search.status === 'loaded' && Date.now() - search.fetchedAt < FRESH_FOR_MS) return;
  }
  if (user) yield* call(fetchRepos, user);
}

/** Back and Forward show what was there before, without a request. */
function* open(user: string) {
  const { status } = yield* select(selectRepoSearch);
  if (user && status === 'idle') yield* call(fetchRepos, user);
}

function* load(action: ReturnType<typeof loadRepos | typeof userOpened | typeof loadMoreRepos>) {
  if (action.type === LOAD_REPOS) yield* call(submit, action.user);
  else if (action.type === USER_OPENED) yield* call(open, action.user);
  else yield* call(fetchLaterPages, yield* select(selectShownUser));
}

export default function* homeSaga() {
  // One watcher for all three, so that any of them aborts the request under way.
  yield* takeLatest([LOAD_REPOS, USER_OPENED, LOAD_MORE_REPOS], load);
  yield* fork(addressSaga);
}
