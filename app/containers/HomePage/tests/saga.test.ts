import { runSaga } from 'redux-saga';
import { call, put } from 'redux-saga/effects';
import { getInjector } from 'store/injection';
import { mockNetwork } from 'testing/network';
import { createTestStore } from 'testing/renderWithProviders';
import { reposFailed, reposLoaded, searchStarted, userOpened } from '../actions';
import { listRepos } from '../github/listRepos';
import reducer from '../reducer';
import { fetchLaterPages, fetchRepos } from '../saga';
import { selectRepoSearch } from '../selectors';
import { pageOf } from './fixtures';

// A saga yields descriptions of effects, so stepping through one needs no mocks.
describe('fetchRepos, step by step', () => {
  const page = pageOf(1);
  const failure = { kind: 'offline' };

  it.each([
    ['the page', { ok: true, page }, reposLoaded('ada', page)],
    ['the failure', { ok: false, failure }, reposFailed('ada', failure)],
  ])('reports %s', (_, result, action) => {
    const saga = fetchRepos('ada');

    expect(saga.next().value).toEqual(put(searchStarted('ada')));
    expect(saga.next().value).toEqual(call(listRepos, 'ada', expect.any(AbortSignal)));
    expect(saga.next(result).value).toEqual(put(action));
    expect(saga.next().value).toEqual(call(fetchLaterPages, 'ada'));
  });
});

// Running it whole checks the outcome, and survives a change in the order of the steps.
describe('fetchRepos, run whole', () => {
  function run(user) {
    const { store } = createTestStore();
    getInjector(store).injectReducer({ key: 'home', reducer });
    store.dispatch(userOpened(user));
    return { store, task: runSaga(store, fetchRepos, user) };
  }

  it.each([
    ['has-100', 1, 100, undefined],
    ['has-250', 3, 250, undefined],
    ['has-1000', 10, 1000, undefined],
    ['has-2300', 10, 1000, 'offered'],
  ])('for %s makes %i requests and gets %i', async (user, requestCount, size, rest) => {
    const requests = mockNetwork();
    const { store, task } = run(user);
    await task.toPromise();

    const search = selectRepoSearch(store.getState());
    expect([requests.length, search.repos.size]).toEqual([requestCount, size]);
    expect(search.rest?.status).toBe(rest);
  });

  it('aborts its request when it is cancelled', () => {
    const requests = mockNetwork();
    run('ada').task.cancel();
    expect(requests[0].options.signal.aborted).toBe(true);
  });
});
