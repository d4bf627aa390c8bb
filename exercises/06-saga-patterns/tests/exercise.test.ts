import { runSaga, stdChannel } from 'redux-saga';
import { heldBack, json, mockNetwork } from 'testing/network';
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
  const { send, dispatch, requests } = start(() => json(['saga']));
  await send(typed('s'), 299);
  await send(typed('sa'), 350);

  expect(requests.map(({ url }) => url.search)).toEqual(['?q=sa']);
  expect(dispatch.mock.calls).toEqual([[suggested(['saga'])]]);
});

it.each([
  ['2. aborts the request on the next key', typed('sa')],
  ['3. aborts the request when the box is closed', closed()],
])('%s', async (_, action) => {
  const { send, dispatch, requests } = start(() => heldBack().promise);
  await send(typed('s'), 350);
  await send(action, 0);

  expect(requests[0].options.signal.aborted).toBe(true);
  expect(dispatch).not.toHaveBeenCalled();
});
