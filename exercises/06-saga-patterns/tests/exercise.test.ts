import { runSaga, stdChannel } from 'redux-saga';
import { heldBack, json, mockNetwork } from 'testing/network';
import { hint } from '../../tests/hint';
import suggestSaga from '../exercise';
import { closed, suggested, typed } from '../given';

function start(answer) {
  // The test moves the clock, so nothing really waits.
  jest.useFakeTimers();
  const [channel, dispatch] = [stdChannel(), jest.fn()];
  runSaga({ channel, dispatch }, suggestSaga);

  async function send(action, thenWaitMs) {
    channel.put(action);
    await jest.advanceTimersByTimeAsync(thenWaitMs);
  }
  return { send, dispatch, requests: mockNetwork(answer) };
}

it('1. asks once, after the pause', async () => {
  hint('Wait before the request, with `yield* delay(300)`.');
  const { send, dispatch, requests } = start(() => json(['saga']));
  await send(typed('s'), 299);
  expect(requests).toHaveLength(0);

  hint('The next key must cancel the worker that is waiting. takeLatest does that.');
  await send(typed('sa'), 350);
  expect(requests.map(({ url }) => url.search)).toEqual(['?q=sa']);

  hint('Put the words that came back, with `suggested`.');
  expect(dispatch.mock.calls).toEqual([[suggested(['saga'])]]);
});

it.each([
  {
    title: '2. aborts the request on the next key',
    action: typed('sa'),
    advice: 'takeLatest cancels a worker that is under way. takeEvery and debounce let it run on.',
  },
  {
    title: '3. aborts the request when the box is closed',
    action: closed(),
    advice: 'Let CLOSED cancel the worker too. takeLatest accepts a list of types.',
  },
])('$title', async ({ action, advice }) => {
  hint('Send the request once the typing has paused for 300 ms.');
  const answer = heldBack();
  const { send, dispatch, requests } = start(() => answer.promise);
  await send(typed('s'), 350);
  expect(requests).toHaveLength(1);

  hint(advice);
  await send(action, 0);
  answer.release();
  await jest.advanceTimersByTimeAsync(50);
  expect(dispatch).not.toHaveBeenCalled();

  hint('Cancelling a saga does not abort its request. Use callAbortable in place of `call`.');
  expect(requests[0].options.signal.aborted).toBe(true);
});
