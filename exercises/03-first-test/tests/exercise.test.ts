import { findsBug } from '../../tests/findsBug';
import { hint } from '../../tests/hint';
import { checkReducer } from '../exercise';
import { initialState, stockReducer } from '../given';

const TOO_STRICT = 'One of your expectations fails for the reducer in given.ts, which is right.';

/** The right reducer, except for the action of this type. */
const withBug =
  (type, countAfter) =>
  (state = initialState, action) =>
    action.type === type
      ? state.set('count', countAfter(state.count, action.amount))
      : stockReducer(state, action);

it('accepts the right reducer', () => {
  hint(TOO_STRICT);
  expect(checkReducer(stockReducer)).toBeUndefined();
});

it.each([
  {
    bug: 'forgets the old count when it adds',
    reducer: withBug('stock/ADD', (_, amount) => amount),
    advice: 'Add to a stock that is not empty',
  },
  {
    bug: 'removes everything, whatever the amount',
    reducer: withBug('stock/REMOVE', () => 0),
    advice: 'Remove less than is in stock',
  },
  {
    bug: 'goes below zero',
    reducer: withBug('stock/REMOVE', (count, amount) => count - amount),
    advice: 'Remove more than is in stock',
  },
])('catches a reducer that $bug', async ({ reducer, advice }) => {
  // A test that always fails has found nothing.
  hint(TOO_STRICT);
  checkReducer(stockReducer);

  hint(`${advice}, using the argument \`reducer\`. Then check the count with \`toBe\`.`);
  expect(await findsBug(() => checkReducer(reducer))).toBe(true);
});
