import type { DeclaringRoute } from '../build/firstRequests';
import { describeImportFailure, loadBundle, loadedChunks } from '../build/inNode/loadBundle';
import type { Prerendered } from '../build/pages';
import { locales, type Locale } from '../entries/i18n';
import type * as Renderer from './render';

const NOT_FOUND_PATH = '/404';

export interface RenderedRoute extends DeclaringRoute {
  hasFixedPath: boolean;
  /** Why it has no markup although it should. */
  importFailure?: string;
  pages: { locale: Locale; chunks: string[]; prerendered?: Prerendered }[];
}

/** The function that threw, where the stack names one. */
function placeOf({ stack = '' }: Error) {
  const name = /^\s+at (?:Object\.)?([\w$.]+) \(/m.exec(stack)?.[1];
  return name ? ` (in ${name})` : '';
}

async function renderRoute(folder: string, path: string, { exact = true, prerender = true }) {
  const route: RenderedRoute = { path, exact, hasFixedPath: !/[:*(]/.test(path), pages: [] };

  for (const locale of locales) {
    try {
      // A pattern such as /topics/:topic matches itself, which is enough to find its chunks.
      const { prepare } = (await loadBundle(folder)) as typeof Renderer;
      const { render } = await prepare(path, locale.code);
      const chunks = loadedChunks(folder);

      const isWanted = route.hasFixedPath && prerender;
      if (isWanted) route.importFailure = describeImportFailure();
      const prerendered =
        isWanted && !route.importFailure ? { path, ...(await render()) } : undefined;
      route.pages.push({ locale, chunks, prerendered });
    } catch (thrown) {
      const error = thrown instanceof Error ? thrown : new Error(String(thrown));
      throw new Error(
        `${path} could not be prerendered: ${error.message}${placeOf(error)}\nUse browser globals in effects only, or give the route \`prerender: false\`.`,
        { cause: thrown },
      );
    }
  }
  return route;
}

/** Every route in every locale: with its markup if its path is fixed, else as a shell. */
export default async function renderTask(folder: string) {
  let app;
  try {
    app = (await loadBundle(folder)) as typeof Renderer;
  } catch (error) {
    return { importFailure: describeImportFailure() ?? String(error) };
  }

  // An earlier route, such as /:user, may take the path. Its page has not asked to be prerendered.
  const { findPage } = app;
  const render = (route: (typeof app.routes)[number], path = route.path) =>
    renderRoute(
      folder,
      path,
      findPage(path).route === route ? route : { ...route, prerender: false },
    );

  const routes: RenderedRoute[] = [];
  for (const route of app.routes) {
    routes.push({ ...(await render(route)), firstRequest: route.firstRequest });
  }
  return { routes, notFound: await render(app.notFoundRoute, NOT_FOUND_PATH) };
}
