import { all, call, cancelled, delay, put, take, takeEvery, takeLatest } from 'redux-saga/effects';
import { takeConsoleOutput } from 'testing/failOnConsole';
import { createTestStore } from 'testing/renderWithProviders';
import { getInjector } from '../injection';

function run(sagas) {
  jest.useFakeTimers();
  const { store } = createTestStore();
  for (const [key, saga] of Object.entries(sagas)) getInjector(store).injectSaga({ key, saga });
  return store;
}

describe('a saga that has crashed', () => {
  it.each([new Error('bad'), undefined])('gets what another saga puts, after %s', async (error) => {
    const seen = [];
    run({
      *fragile() {
        while (true) {
          const { tick } = yield take('TICK');
          if (tick % 2) yield call(() => Promise.reject(error));
          seen.push(tick);
        }
      },
      *clock() {
        for (let tick = 0; tick <= 20; tick += 1) {
          yield put({ type: 'TICK', tick });
          yield delay(6000);
        }
      },
    });
    await jest.runAllTimersAsync();

    expect(seen).toEqual([0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20]);
    expect(takeConsoleOutput()).toContain('fragile');
  });

  it.each([0, 500])('does not loop with another that fails after %i ms', async (ms) => {
    const started = jest.fn();
    const failing = (type) =>
      function* saga() {
        started(type);
        if (ms) yield delay(ms);
        yield put({ type });
        throw new Error('always');
      };
    const store = run({ ping: failing('PING'), pong: failing('PONG') });
    await jest.runAllTimersAsync();
    expect(started.mock.calls.length).toBeLessThanOrEqual(12);

    started.mockClear();
    store.dispatch({ type: 'CLICK' });
    await jest.runAllTimersAsync();
    expect(started).toHaveBeenCalledWith('PING');
    expect(takeConsoleOutput()).toContain('always');
  });
});

describe('a worker that throws', () => {
  it.each([
    function* generator() {
      yield delay(1);
      throw new Error('bad');
    },
    function plain() {
      throw new Error('bad');
    },
    function promising() {
      return Promise.reject(new Error('bad'));
    },
  ])('is reported, and the work beside it goes on: %p', async (fail) => {
    const ended = [];
    function* save({ id }) {
      try {
        yield delay(100);
      } finally {
        ended.push([id, yield cancelled()]);
      }
    }
    const store = run({
      *root() {
        yield all([takeEvery('FAIL', fail), takeLatest('SAVE', save)]);
      },
    });
    store.dispatch({ type: 'SAVE', id: 1 });
    store.dispatch({ type: 'SAVE', id: 2 });
    store.dispatch({ type: 'FAIL' });
    await jest.runAllTimersAsync();

    expect(ended).toEqual([
      [1, true],
      [2, false],
    ]);
    expect(takeConsoleOutput()).toContain(`in the saga ${fail.name}, on FAIL`);
  });
});
