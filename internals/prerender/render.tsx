// The entry of the bundle that runs in Node. It mirrors app/app.tsx.
import { createMemoryHistory, createPath } from 'history';
import { renderToString } from 'react-dom/server';
import { useLocation } from 'react-router-dom';
import { PageObserver, type PageFacts } from 'components/Page';
import configureStore from 'configureStore';
import App from 'containers/App';
import { preparePage } from 'containers/App/preload';
import { localeLoaded } from 'containers/LanguageProvider/actions';
import { loadMessages } from 'containers/LanguageProvider/catalogues';
import { findPage, notFoundRoute, routes } from 'routes';
import { assumptions } from 'utils/prerendered';
import { BASE_PATH } from 'utils/settings';
import Providers from '../../app/Providers';
import { namesRead } from '../webpack/publicEnv';
import { createStyleCollector } from './styledComponents';

export { findPage, notFoundRoute, routes };

/** Notes in `assumptions` which parts of the location, beyond its path, the app reads. */
function WatchedApp() {
  const location = useLocation();
  const parts = { search: 'search', query: 'search', hash: 'hash', state: 'state' } as const;
  for (const [key, part] of Object.entries(parts)) {
    const value: unknown = Reflect.get(location, key);
    function get() {
      assumptions.location = [...new Set(assumptions.location).add(part)];
      return value;
    }
    if (key in location) Reflect.defineProperty(location, key, { get });
  }
  return <App />;
}

/** Loads what the page needs. Returns its element, and the function that renders it. */
export async function prepare(path: string, locale: string) {
  const history = createMemoryHistory({ initialEntries: [path] });
  // A memory history has no `basename`.
  history.createHref = (location) => BASE_PATH + createPath(location).slice(1);

  const store = configureStore({}, history);
  store.dispatch(localeLoaded(locale, await loadMessages(locale)));
  await preparePage(store);

  const facts: Partial<PageFacts> = {};
  const element = (
    <PageObserver.Provider value={(found) => Object.assign(facts, found)}>
      <Providers store={store} history={history}>
        <WatchedApp />
      </Providers>
    </PageObserver.Provider>
  );

  async function render() {
    const collector = await createStyleCollector();
    const html = renderToString(collector?.collectStyles(element) ?? element);
    const styles = collector?.getStyleTags() ?? '';
    // Copies, since the store's subscribers go on reading after the render.
    return {
      html,
      styles,
      assumptions: { ...assumptions },
      settingsRead: [...namesRead],
      ...facts,
    };
  }
  return { element, render };
}
