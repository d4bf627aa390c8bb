// given.ts also exports the action creator `remove`.
import { add, type stockReducer } from './given';

/** The body of a test. It is run on the reducer in given.ts, and on three with a bug. */
export function checkReducer(reducer: typeof stockReducer) {
  const five = reducer(undefined, add(5));
  expect(five.count).toBe(5);

  // Add expectations until each bug makes one of them fail.
}
