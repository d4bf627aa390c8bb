import { DEFAULT_LOCALE } from '../entries/i18n';
import { SHELL_FILE, type Settings } from '../entries/server';
import { listRoutes } from './inNode/listRoutes';
import { HOME_FILE, type Plan } from './pages';

function withoutRoutes(error: Error) {
  console.warn(
    `The routes could not be read, so no URL will be answered with 404: ${error.message}`,
  );
  return { routes: [{ path: '/', exact: false }], homeChunks: [] };
}

/** A site without prerendering: an empty page for every route, which the browser fills. */
export async function planEmptyPages(settings: Settings): Promise<Plan> {
  const { routes, homeChunks } = await listRoutes(settings).catch(withoutRoutes);
  return {
    pages: [{ file: HOME_FILE, chunks: homeChunks }],
    routes: routes.map((route) => ({
      ...route,
      files: { [DEFAULT_LOCALE]: route.path === '/' ? HOME_FILE : SHELL_FILE },
    })),
    notFound: { [DEFAULT_LOCALE]: SHELL_FILE },
  };
}
