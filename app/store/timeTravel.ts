import { createPath, type History } from 'history';
import { selectLocation } from './routerSelectors';
import type { AppStore } from './types';

/**
 * Returns a store that moves the address bar when its state jumps (Redux DevTools, a loaded error
 * report). ConnectedRouter's own version is switched off: it works only while the last navigation
 * was a push, and it adds a history entry for each jump.
 */
export function withTimeTravel(store: AppStore, history: History): AppStore {
  let known = selectLocation(store.getState());
  let isFollowing = false;

  store.subscribe(() => {
    const location = selectLocation(store.getState());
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
}
