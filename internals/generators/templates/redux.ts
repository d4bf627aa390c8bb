import type { Feature } from './feature';

export const constants = ({ camel }: Feature) => `
  export const KEY = '${camel}';

  export const INCREMENT = '${camel}/INCREMENT';
  export const RESET = '${camel}/RESET';`;

export const actions = `
  import { INCREMENT, RESET } from './constants';

  export const increment = () => ({ type: INCREMENT }) as const;

  export const reset = () => ({ type: RESET }) as const;`;

export const reducer = ({ camel }: Feature) => `
  import { Record } from 'immutable';
  import type { ActionOf } from 'store/types';
  import type * as actions from './actions';
  import { INCREMENT, RESET } from './constants';

  export const initialState = Record({ count: 0 })();

  export default function ${camel}Reducer(state = initialState, action: ActionOf<typeof actions>) {
    switch (action.type) {
      case INCREMENT:
        return state.set('count', state.count + 1);
      case RESET:
        return initialState;
      default:
        return state;
    }
  }`;

export const selectors = `
  import { sliceSelector } from 'store/selectors';
  import type { RootState } from 'store/types';
  import { KEY } from './constants';
  import { initialState } from './reducer';

  const selectSlice = sliceSelector(KEY, initialState);

  export const selectCount = (state: RootState) => selectSlice(state).count;`;

export const saga = ({ camel }: Feature) => `
  import { delay, put, takeLatest } from 'typed-redux-saga';
  import { reset } from './actions';
  import { INCREMENT } from './constants';

  export const IDLE_MS = 3000;

  function* resetWhenIdle() {
    yield* delay(IDLE_MS);
    yield* put(reset());
  }

  export default function* ${camel}Saga() {
    yield* takeLatest(INCREMENT, resetWhenIdle);
  }`;
