import { runSaga, stdChannel } from 'redux-saga';
import saga, { positionNoted, scrolled } from '../throttle';

it('notes the first position at once, and the last when the interval ends', async () => {
  jest.useFakeTimers();
  const [channel, dispatch] = [stdChannel(), jest.fn()];
  runSaga({ channel, dispatch }, saga);

  for (const top of [1, 2, 3]) channel.put(scrolled(top));
  await jest.advanceTimersByTimeAsync(99);
  expect(dispatch.mock.calls).toEqual([[positionNoted(1)]]);

  await jest.advanceTimersByTimeAsync(1);
  expect(dispatch.mock.calls).toEqual([[positionNoted(1)], [positionNoted(3)]]);
});
