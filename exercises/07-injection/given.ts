import { Record } from 'immutable';
import { delay, put } from 'typed-redux-saga';
import { sliceSelector } from 'store/selectors';
import type { RootState } from 'store/types';

export const KEY = 'stopwatch';

const tick = () => ({ type: 'stopwatch/TICK' }) as const;

const initialState = Record({ seconds: 0 })();

export function reducer(state = initialState, action: ReturnType<typeof tick>) {
  return action.type === 'stopwatch/TICK' ? state.set('seconds', state.seconds + 1) : state;
}

export function* saga() {
  while (true) {
    yield* delay(1000);
    yield* put(tick());
  }
}

const selectStopwatch = sliceSelector(KEY, initialState);
export const selectSeconds = (state: RootState) => selectStopwatch(state).seconds;
