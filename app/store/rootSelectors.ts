// The selectors that know what the root state is. Import them from ./selectors.
import type { RootState } from './types';

/** The fallback covers every moment before the slice's reducer is injected, time travel included. */
export function sliceSelector<Slice>(key: string, initialState: Slice) {
  return (state: RootState) => state.get(key, initialState) as Slice;
}

export const selectLocation = (state: RootState) => state.router.location;
