import type { Action, StoreEnhancer } from 'redux';
import type { AppStore } from './types';

export const ACTIONS_KEPT = 30;

const logs = new WeakMap<AppStore, readonly Action[]>();

export const getRecentActions = (store: AppStore) => logs.get(store) ?? [];

/** Keeps the last actions for the error report, in memory only. */
export function createActionLog() {
  const actions: Action[] = [];

  const enhancer: StoreEnhancer = (createStore) => (reducer, preloadedState) => {
    const store = createStore(reducer, preloadedState);
    const dispatch: typeof store.dispatch = (action) => {
      // Ahead of the reducer, so that an action that makes it throw is in the log too.
      if (actions.push(action) > ACTIONS_KEPT) actions.shift();
      return store.dispatch(action);
    };
    return { ...store, dispatch };
  };

  return { enhancer, attachTo: (store: AppStore) => logs.set(store, actions) };
}
