import { createPath, type History } from 'history';
import type { StoreEnhancer } from 'redux';
import { selectLocation } from './selectors';
import type { RootState } from './types';

/**
 * Moves the address bar when the state jumps (Redux DevTools, a loaded error report).
 * ConnectedRouter's own version is switched off: it works only while the last navigation was a
 * push, and it adds a history entry for each jump.
 */
export const timeTravel =
  (history: History): StoreEnhancer =>
  (createStore) =>
  (reducer, preloadedState) => {
    const store = createStore(reducer, preloadedState);
    const getLocation = () => selectLocation(store.getState() as unknown as RootState);
    let known = getLocation();
    let isFollowing = false;

    store.subscribe(() => {
      const location = getLocation();
      if (location === known) return;
      known = location;
      if (createPath(location) === createPath(history.location)) return;

      isFollowing = true;
      try {
        history.replace(createPath(location), location.state);
      } finally {
        isFollowing = false;
      }
    });

    // ConnectedRouter answers that `replace` with a LOCATION_CHANGE, which would set sagas off.
    return { ...store, dispatch: (action) => (isFollowing ? action : store.dispatch(action)) };
  };
