import { runSaga, stdChannel } from 'redux-saga';
import { call, put } from 'redux-saga/effects';
import { listRepos } from 'containers/HomePage/github/listRepos';
import { settle } from 'testing/renderApp';
import { hint } from '../../tests/hint';
import countSaga, { fetchCount } from '../exercise';
import { countFailed, countLoaded, countRepos, countStarted } from '../given';

it.each([
  {
    outcome: 'success',
    result: { ok: true, page: { repos: [{}, {}] } },
    action: countLoaded(2),
    advice: 'Put `countLoaded(result.page.repos.length)`, with `yield*` before `put`.',
  },
  {
    outcome: 'failure',
    result: { ok: false, failure: { kind: 'offline' } },
    action: countFailed('offline'),
    advice: 'listRepos does not throw. If `result.ok` is false, put countFailed with the kind.',
  },
])('1. step by step, the worker reports $outcome', ({ result, action, advice }) => {
  hint('Keep the first two steps of the worker, each with its `yield*`.');
  const saga = fetchCount(countRepos('ada'));
  expect(saga.next().value).toEqual(put(countStarted()));
  expect(saga.next().value).toEqual(call(listRepos, 'ada', expect.any(AbortSignal)));

  hint(advice);
  expect(saga.next(result).value).toEqual(put(action));

  hint('Put either countLoaded or countFailed, and nothing after it.');
  expect(saga.next().done).toBe(true);
});

it('2. end to end, the watcher answers each action', async () => {
  const channel = stdChannel();
  const sent = [];
  async function answersTo(...actions) {
    actions.forEach(channel.put);
    await settle();
    return sent.splice(0).filter(({ type }) => type !== countStarted().type);
  }

  hint('Start the worker only for an action of the type COUNT_REPOS, which is a constant.');
  runSaga({ channel, dispatch: (action) => sent.push(action) }, countSaga);
  channel.put({ type: 'another/ACTION' });
  expect(sent).toEqual([]);

  // The mock of GitHub gives has-3 three repositories, and knows no user called nobody.
  hint('Do 1 first. Then use a helper that keeps watching, and runs fetchCount for each action.');
  expect(await answersTo(countRepos('has-3'))).toEqual([countLoaded(3)]);
  expect(await answersTo(countRepos('nobody'))).toEqual([countFailed('unknownUser')]);

  hint('Two actions came at once, and one was lost. takeEvery neither cancels nor skips a worker.');
  const answers = await answersTo(countRepos('has-1'), countRepos('has-2'));
  expect(new Set(answers)).toEqual(new Set([countLoaded(1), countLoaded(2)]));
});
