// The entry of the bundle that runs in Node.
import { App, assumptions, prepare as prepareApp, type PageFacts } from 'entry.prerender';
import { createMemoryHistory, createPath } from 'history';
import { renderToString } from 'react-dom/server';
import { useLocation } from 'react-router-dom';
import { findPage, notFoundRoute, routes } from 'routes';
import { namesRead } from '../webpack/publicEnv';
import canShowIn from './canShowIn';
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
  history.createHref = (location) => (process.env.BASE_PATH ?? '/') + createPath(location).slice(1);

  const facts: Partial<PageFacts> = {};
  const provide = await prepareApp(history, locale, (found) => Object.assign(facts, found));
  const element = provide(<WatchedApp />);

  async function render() {
    const collector = await createStyleCollector();
    const html = renderToString(collector?.collectStyles(element) ?? element);
    const styles = collector?.getStyleTags() ?? '';
    // Copies, since the store's subscribers go on reading after the render.
    return {
      html,
      styles,
      assumptions: { ...assumptions },
      settingsRead: [...namesRead].filter((name) => canShowIn(html, name)),
      ...facts,
    };
  }
  return { element, render };
}
