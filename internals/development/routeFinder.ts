import type { Compiler } from 'webpack';
import { removeWork } from '../build/output';
import type { Settings } from '../entries/server';
import { onDemand } from '../onDemand';

// Browsers and their tools ask for these by themselves.
const NEVER_A_ROUTE = /^\/(favicon\.ico$|\.well-known\/)|\.(map|hot-update\.\w+)$/;

/** Whether a URL such as /users/jo.doe is a route. Finding out takes seconds, so it is done on demand. */
export function routeFinder(compiler: Compiler, settings: Settings) {
  let routes: Promise<{ path: string; exact: boolean }[]> | undefined;
  let isStale = true;
  compiler.hooks.done.tap('routeFinder', () => void (isStale = true));

  async function load() {
    const { listRoutes } = onDemand<typeof import('../build/inNode/listRoutes')>(
      __filename,
      '../build/inNode/listRoutes',
    );
    return (await listRoutes(settings).finally(removeWork)).routes;
  }

  return async function isRoute(path: string) {
    if (NEVER_A_ROUTE.test(path)) return false;
    // One after the other, since they share a folder.
    if (isStale)
      routes = Promise.resolve(routes)
        .then(load)
        .catch(() => []);
    isStale = false;
    const { findRoute } = onDemand<typeof import('../entries/development')>(
      __filename,
      '../entries/development',
    );
    return Boolean(findRoute({ path }, (await routes) ?? []));
  };
}
