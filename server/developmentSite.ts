import { Router, type Request, type RequestHandler } from 'express';
import webpack from 'webpack';
import webpackMiddleware from 'webpack-dev-middleware';
import { developmentPage } from '../internals/build/developmentPage';
import { developmentPolicy } from '../internals/build/developmentPolicy';
import { removeWork } from '../internals/build/output';
import { findCollisions, listPublicFiles } from '../internals/build/publicFolder';
import { RETIRED_WORKER, WORKER_FILE } from '../internals/build/retiredWorker';
import { PUBLIC } from '../internals/paths';
import { developmentConfig } from '../internals/webpack/development';
import type { SiteHandlers } from './app';
import { servePublicFiles } from './publicFiles';
import { asksForFile, findRoute, isRead } from './routeMatching';
import { fixedHeaders } from './securityHeaders';
import type { Settings } from './settings';
import { SHELL_FILE, SITE_FILE } from './siteFile';

const BUILT_FILES = ['index.html', SHELL_FILE, SITE_FILE];

/** Whether a URL such as /users/jo.doe is a route. Finding out takes seconds, so it is done on demand. */
function routeFinder(compiler: webpack.Compiler, settings: Settings) {
  let routes: Promise<{ path: string; exact: boolean }[]> | undefined;
  let isStale = true;
  compiler.hooks.done.tap('routeFinder', () => (isStale = true));

  async function load() {
    const { listRoutes } = await import('../internals/build/inNode/listRoutes');
    return (await listRoutes(settings).finally(removeWork)).routes;
  }

  return async function isRoute(request: Request) {
    // Browsers and their tools ask for these by themselves.
    if (/^\/(favicon\.ico$|\.well-known\/)|\.(map|hot-update\.\w+)$/.test(request.path))
      return false;
    // One after the other, since they share a folder.
    if (isStale)
      routes = Promise.resolve(routes)
        .then(load)
        .catch(() => []);
    isStale = false;
    return Boolean(findRoute(request, (await routes) ?? []));
  };
}

export function developmentSite(settings: Settings): SiteHandlers {
  for (const line of findCollisions(listPublicFiles(), BUILT_FILES, [])) console.warn(line);

  const compiler = webpack(developmentConfig(settings.basePath));
  const middleware = webpackMiddleware(compiler, {
    index: false,
    stats: 'errors-warnings',
    hot: {
      path: `${settings.basePath}__webpack_hmr`,
      // Build errors quote the source, so no other site may listen in.
      cors: false,
      // The error boundary shows runtime errors, and an overlay would cover its buttons.
      client: { logging: 'warn', overlay: { runtimeErrors: false } },
    },
  });
  const { policyFor, router: violations, script } = developmentPolicy(settings);
  const isRoute = routeFinder(compiler, settings);

  const compiledFiles: RequestHandler = (request, response, next) => {
    const { url, path } = request;
    // The middleware would hold a page back until webpack is done.
    if (!asksForFile(request) && !/^\/(assets\/|__webpack_hmr)/.test(path)) return next();
    // It expects the whole path, with the base.
    request.url = request.originalUrl;
    return middleware(request, response, (error: unknown) => {
      request.url = url;
      next(error);
    });
  };

  const pages: RequestHandler = async (request, response, next) => {
    if (!isRead(request) || (asksForFile(request) && !(await isRoute(request)))) return next();
    const html = developmentPage(settings, script);
    response
      .set({ 'Cache-Control': 'no-store', 'Content-Security-Policy': policyFor(html) })
      .send(html);
  };

  return {
    headers(request, response, next) {
      // A worker obeys the policy that its own script came with.
      response.set('Content-Security-Policy', policyFor(''));
      fixedHeaders(request, response, next);
    },
    files: Router()
      .use(violations)
      .use(servePublicFiles(PUBLIC, { policyFor, isPage: (name) => BUILT_FILES.includes(name) }))
      .get(`/${WORKER_FILE}`, (_request, response) => void response.type('js').send(RETIRED_WORKER))
      .use(compiledFiles, pages),
  };
}
