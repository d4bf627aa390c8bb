import { useAppSelector } from 'store/hooks';
// given.ts also exports KEY, reducer and saga.
import { selectSeconds } from './given';
import Manual from './Manual';

export function Stopwatch() {
  // 1. It stays at 0. Inject the reducer and the saga.
  // 2. Make the saga stop when this unmounts, and start again when it comes back.

  return <output>{useAppSelector(selectSeconds)}</output>;
}

// 3. Load Manual.tsx only when Help is first rendered. The import at the top has to go.
export const Help = Manual;
