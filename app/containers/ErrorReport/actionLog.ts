import type { Action, StoreEnhancer } from 'redux';
import type { AppStore } from 'store/types';

export const ACTIONS_KEPT = 30;

// By `getState`, which stays the same while further enhancers wrap the store.
const logs = new WeakMap<object, readonly Action[]>();

export const getRecentActions = ({ getState }: Pick<AppStore, 'getState'>) =>
  logs.get(getState) ?? [];

/** Keeps the last actions for the error report, in memory only. */
export const logActions: StoreEnhancer = (createStore) => (reducer, preloadedState) => {
  const store = createStore(reducer, preloadedState);
  const actions: Action[] = [];
  const getState = () => store.getState();
  logs.set(getState, actions);

  const dispatch: typeof store.dispatch = (action) => {
    // Ahead of the reducer, so that an action that makes it throw is in the log too.
    if (actions.push(action) > ACTIONS_KEPT) actions.shift();
    return store.dispatch(action);
  };
  return { ...store, getState, dispatch };
};

/** @deprecated Use `logActions`, which needs no attaching. */
export const createActionLog = () => ({
  enhancer: logActions,
  attachTo: (_store: AppStore) => logs,
});
