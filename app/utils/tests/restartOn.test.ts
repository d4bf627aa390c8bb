import { runSaga, stdChannel } from 'redux-saga';
import { debounce, delay, put } from 'typed-redux-saga';
import { restartOn } from '../effects';

function* worker({ id }) {
  yield* delay(100);
  yield* put({ type: 'done', id });
}

describe('restartOn', () => {
  it.each([
    ['waiting', 50],
    ['running', 150],
  ])('drops work that is %s, and takes new work afterwards', async (_, elapsed) => {
    jest.useFakeTimers();
    const [channel, dispatch] = [stdChannel(), jest.fn()];
    runSaga({ channel, dispatch }, () => restartOn('stop', () => debounce(100, 'start', worker)));

    channel.put({ type: 'start', id: 1 });
    await jest.advanceTimersByTimeAsync(elapsed);
    channel.put({ type: 'stop' });
    await jest.runAllTimersAsync();
    channel.put({ type: 'start', id: 2 });
    await jest.runAllTimersAsync();

    expect(dispatch.mock.calls).toEqual([[{ type: 'done', id: 2 }]]);
  });
});
