import { checkReducer } from '../exercise';
import { initialState, stockReducer } from '../given';

/** The right reducer, except for the action of this type. */
const withBug =
  (type, countAfter) =>
  (state = initialState, action) =>
    action.type === type
      ? state.set('count', countAfter(state.count, action.amount))
      : stockReducer(state, action);

it('accepts the right reducer', () => {
  expect(() => checkReducer(stockReducer)).not.toThrow();
});

// An expectation that fails throws an error.
it.each([
  ['forgets the old count when it adds', withBug('stock/ADD', (_, amount) => amount)],
  ['removes everything, whatever the amount', withBug('stock/REMOVE', () => 0)],
  ['goes below zero', withBug('stock/REMOVE', (count, amount) => count - amount)],
])('catches a reducer that %s', (_, reducer) => {
  expect(() => checkReducer(reducer)).toThrow();
});
