// What the build renders pages with, in Node. It mirrors app.tsx. Without this file, no page is prerendered.
import type { History } from 'history';
import type { ReactNode } from 'react';
import { PageObserver, type PageFacts } from 'components/Page';
import { preparePage } from 'containers/App/preload';
import { localeLoaded } from 'containers/LanguageProvider/actions';
import { loadMessages } from 'containers/LanguageProvider/catalogues';
import configureStore from './configureStore';
import Providers from './Providers';

export type { PageFacts };
export { default as App } from 'containers/App';
export { assumptions, type Assumptions } from 'utils/prerendered';

/** Loads what the page at `history` needs. Returns the function that puts the providers around the app. */
export async function prepare(
  history: History,
  locale: string,
  onPage: (facts: PageFacts) => void,
) {
  const store = configureStore({}, history);
  store.dispatch(localeLoaded(locale, await loadMessages(locale)));
  await preparePage(store);

  return (app: ReactNode) => (
    <PageObserver.Provider value={onPage}>
      <Providers store={store} history={history}>
        {app}
      </Providers>
    </PageObserver.Provider>
  );
}
