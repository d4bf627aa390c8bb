import { add, remove, type stockReducer } from './given';

/** The body of a test. It is run on the reducer in given.ts, and on three with a bug. */
export function checkReducer(reducer: typeof stockReducer) {
  const five = reducer(undefined, add(5));
  expect(five.count).toBe(5);

  expect(reducer(five, add(2)).count).toBe(7);
  expect(reducer(five, remove(2)).count).toBe(3);
  expect(reducer(five, remove(9)).count).toBe(0);
}
