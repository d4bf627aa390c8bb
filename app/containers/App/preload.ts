import { setPageColours } from 'containers/Nav/actions';
import { KEY as UI } from 'containers/Nav/constants';
import uiReducer from 'containers/Nav/reducer';
import { selectPage } from 'routes';
import { getInjector } from 'store/injection';
import type { AppStore } from 'store/types';
import { preload } from 'utils/loadable';

export { prefetchOnIntent } from './prefetch';

// Components take these edits up. Without this, they would reach app.tsx and reload the page.
if (module.hot) module.hot.accept(['containers/Nav/reducer', 'routes']);

/** Does ahead of the first render what would otherwise follow it: the page's colours and code. */
export function preparePage(store: AppStore) {
  const { route } = selectPage(store.getState());
  getInjector(store).injectReducer({ key: UI, reducer: uiReducer });
  store.dispatch(setPageColours(route.colours));
  return preload(route.component);
}
