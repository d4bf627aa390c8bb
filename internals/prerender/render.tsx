// The entry of the bundle that runs in Node. It mirrors app/app.tsx.
import { createMemoryHistory, createPath } from 'history';
import { renderToString } from 'react-dom/server';
import { PageObserver, type PageFacts } from 'components/Page';
import configureStore from 'configureStore';
import App from 'containers/App';
import { preparePage } from 'containers/App/preload';
import { localeLoaded } from 'containers/LanguageProvider/actions';
import { loadMessages } from 'containers/LanguageProvider/catalogues';
import { routes } from 'routes';
import { BASE_PATH } from 'utils/settings';
import Providers from '../../app/Providers';

export { routes };

/** Loads what the page needs, and returns the function that renders it. */
export async function prepare(path: string, locale: string) {
  const history = createMemoryHistory({ initialEntries: [path] });
  // A memory history has no `basename`.
  history.createHref = (location) => BASE_PATH + createPath(location).slice(1);

  const store = configureStore({}, history);
  store.dispatch(localeLoaded(locale, await loadMessages(locale)));
  await preparePage(store);

  return function render() {
    const facts: Partial<PageFacts> = {};
    const html = renderToString(
      <PageObserver.Provider value={(found) => Object.assign(facts, found)}>
        <Providers store={store} history={history}>
          <App />
        </Providers>
      </PageObserver.Provider>,
    );
    return { html, ...facts };
  };
}
