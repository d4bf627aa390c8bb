import type { History, Location } from 'history';
import { getInjector, withInjection } from 'store/injection';
import type { AppStore, RootState } from 'store/types';

const ignore = () => {};

/** A store that holds `state` for good. It runs no saga, so it makes no request, and saves nothing. */
export function freezeStore(live: AppStore, state: RootState): AppStore {
  const store = withInjection(
    { ...live, getState: () => state, dispatch: (action) => action, subscribe: () => ignore },
    new Map(),
    ignore as never,
  );
  Object.assign(getInjector(store), { injectSaga: () => ignore, startPersisting: ignore });
  return store;
}

/** A history that stays at `location`, whatever a link or a route guard asks of it. */
export const freezeHistory = (live: History, location: Location): History => ({
  ...live,
  location,
  push: ignore,
  replace: ignore,
  go: ignore,
  goBack: ignore,
  goForward: ignore,
  listen: () => ignore,
});
