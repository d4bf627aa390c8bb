import { Record } from 'immutable';

export const add = (amount: number) => ({ type: 'stock/ADD', amount }) as const;
export const remove = (amount: number) => ({ type: 'stock/REMOVE', amount }) as const;

export const initialState = Record({ count: 0 })();

/** Counts what is in stock. The count starts at 0, and never goes below it. */
export function stockReducer(state = initialState, action: ReturnType<typeof add | typeof remove>) {
  switch (action.type) {
    case 'stock/ADD':
      return state.set('count', state.count + action.amount);
    case 'stock/REMOVE':
      return state.set('count', Math.max(0, state.count - action.amount));
    default:
      return state;
  }
}
