import { runSaga, stdChannel } from 'redux-saga';
import { call, put } from 'redux-saga/effects';
import { listRepos } from 'containers/HomePage/github/listRepos';
import { settle } from 'testing/renderApp';
import countSaga, { fetchCount } from '../exercise';
import { countFailed, countLoaded, countRepos, countStarted } from '../given';

it.each([
  ['success', { ok: true, page: { repos: [{}, {}] } }, countLoaded(2)],
  ['failure', { ok: false, failure: { kind: 'offline' } }, countFailed('offline')],
])('1. step by step, the worker reports %s', (_, result, action) => {
  const saga = fetchCount(countRepos('ada'));

  expect(saga.next().value).toEqual(put(countStarted()));
  expect(saga.next().value).toEqual(call(listRepos, 'ada', expect.any(AbortSignal)));
  expect(saga.next(result).value).toEqual(put(action));
  expect(saga.next().done).toBe(true);
});

it('2. end to end, the watcher answers each action', async () => {
  const channel = stdChannel();
  const sent = [];
  runSaga({ channel, dispatch: (action) => sent.push(action) }, countSaga);

  // The mock of GitHub knows these two names.
  for (const user of ['has-3', 'nobody']) {
    channel.put(countRepos(user));
    await settle();
  }
  expect(sent).toEqual([
    countStarted(),
    countLoaded(3),
    countStarted(),
    countFailed('unknownUser'),
  ]);
});
