import { KEY as UI, setPageColours } from 'containers/Nav/actions';
import uiReducer from 'containers/Nav/reducer';
import { findPage, selectPage } from 'routes';
import { getInjector } from 'store/injection';
import type { AppStore } from 'store/types';
import { preload } from 'utils/loadable';
import { BASE_PATH } from 'utils/settings';

/** Does ahead of the first render what would otherwise follow it: the page's colours and code. */
export function preparePage(store: AppStore) {
  const { route } = selectPage(store.getState());
  getInjector(store).injectReducer({ key: UI, reducer: uiReducer });
  store.dispatch(setPageColours(route.colours));
  return preload(route.component);
}

/** Fetches a page's code as soon as a link to it is pointed at, touched or focused. */
export function prefetchOnIntent() {
  function prefetch({ target }: Event) {
    const link = target instanceof Element && target.closest('a');
    if (!link || !link.href.startsWith(location.origin + BASE_PATH)) return;
    const { route } = findPage(link.pathname.slice(BASE_PATH.length - 1));
    void preload(route.component);
  }
  document.addEventListener('pointerover', prefetch);
  document.addEventListener('focusin', prefetch);
}
