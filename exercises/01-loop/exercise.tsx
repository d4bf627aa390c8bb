import { Record } from 'immutable';
import { takeEvery } from 'typed-redux-saga';
import callApi from 'api/callApi';
import Button from 'components/Button';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { sliceSelector } from 'store/selectors';
import type { RootState } from 'store/types';
import { useInjectReducer } from 'utils/injectReducer';
import { useInjectSaga } from 'utils/injectSaga';

const KEY = 'clock';
const ASK_TIME = 'clock/ASK_TIME';
const TIME_LOADED = 'clock/TIME_LOADED';

export const askTime = () => ({ type: ASK_TIME }) as const;
export const timeLoaded = (time: string) => ({ type: TIME_LOADED, time }) as const;

type Action = ReturnType<typeof askTime | typeof timeLoaded>;

export const initialState = Record({ time: '' })();

export function reducer(state = initialState, action: Action) {
  switch (action.type) {
    // 1. Add a case that stores the time.
    default:
      return state;
  }
}

export const selectClock = sliceSelector(KEY, initialState);

// 2. Return the time that is in the slice. (A `_` in front marks an argument as unused.)
export const selectTime = (_state: RootState) => '';

function* fetchTime() {
  yield* callApi<{ time: string }>({ method: 'GET', path: '/time' });
  // 3. Keep the result of that line, and if it is ok, put timeLoaded. Import `put` at the top.
}

function* saga() {
  yield* takeEvery(ASK_TIME, fetchTime);
}

export function Clock() {
  useInjectReducer({ key: KEY, reducer });
  useInjectSaga({ key: KEY, saga });
  const dispatch = useAppDispatch();
  const time = useAppSelector(selectTime);

  return (
    <>
      <Button onClick={() => dispatch(askTime())}>Ask the time</Button>
      <output>{time}</output>
    </>
  );
}
