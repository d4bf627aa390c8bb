import { isRecord, Record as ImmutableRecord } from 'immutable';
import type { Reducer, UnknownAction } from 'redux';
import type { RootState, SliceReducer } from './types';

const REDUCER_INJECTED = 'store/REDUCER_INJECTED';

export const reducerInjected = (key: string) => ({ type: REDUCER_INJECTED, key });

const REPLACE_STATE = 'store/REPLACE_STATE';
const REPLACE_SLICE = 'store/REPLACE_SLICE';

export const replaceState = (state: RootState) => ({ type: REPLACE_STATE, state });
export const replaceSlice = (key: string, slice: unknown) => ({ type: REPLACE_SLICE, key, slice });

/** These two go over the reducers' heads, for a loaded error report and for stored state. */
function applyReplacement(state: RootState, action: UnknownAction): RootState {
  if (action.type === REPLACE_STATE) return action.state as RootState;
  return action.type === REPLACE_SLICE ? state.set(action.key as string, action.slice) : state;
}

type Slices = Record<string, unknown>;

const emptyRecord = ImmutableRecord({})();

export function assertUsableKey(key: string) {
  if (!key || key === 'size' || key in emptyRecord) {
    throw new Error(
      `"${key}" cannot name a slice: a key must not be empty or a name that Immutable's Record reserves.`,
    );
  }
}

/** A Record's keys are fixed, so each new set of slices needs a new kind of Record. */
export function createRootState(slices: Slices): RootState {
  const keys = Object.keys(slices);
  keys.forEach(assertUsableKey);
  const defaults: Slices = Object.fromEntries(keys.map((key) => [key, undefined]));
  return ImmutableRecord(defaults)(slices) as RootState;
}

/** State that is older than its reducer (preloaded, or from before a hot update) takes on its shape. */
function adopt(initial: unknown, earlier: unknown): unknown {
  if (earlier === undefined) return initial;
  return isRecord(initial) && earlier ? initial.mergeWith(adopt, earlier) : earlier;
}

/** `reducers` is read anew for each action, so a reducer added to it needs no `replaceReducer`. */
export function createRootReducer(reducers: ReadonlyMap<string, SliceReducer>) {
  return (state = createRootState({}), action: UnknownAction): RootState => {
    let next = state;
    next = applyReplacement(next, action);

    for (const [key, reducer] of reducers as ReadonlyMap<string, Reducer<unknown>>) {
      const before = next.get(key, undefined);
      const isNew = action.type === REDUCER_INJECTED && action.key === key;
      const after = isNew ? adopt(reducer(undefined, action), before) : reducer(before, action);

      if (after === undefined) {
        throw new Error(`The "${key}" reducer returned undefined for ${action.type}.`);
      }
      next = next.has(key)
        ? next.set(key, after)
        : createRootState({ ...next.toObject(), [key]: after });
    }
    return next;
  };
}
