import type { Server } from 'node:http';
import { Router, type RequestHandler } from 'express';
import { developmentPage } from '../internals/build/developmentPage';
import { developmentPolicy } from '../internals/build/developmentPolicy';
import { findCollisions, listPublicFiles } from '../internals/build/publicFolder';
import { RETIRED_WORKER, WORKER_FILE } from '../internals/build/retiredWorker';
import { compiledFiles } from '../internals/development/compiledFiles';
import { acceptConnections } from '../internals/development/supervised';
import { PUBLIC } from '../internals/paths';
import type { SiteHandlers } from './app';
import { servePublicFiles } from './publicFiles';
import { asksForFile, isRead } from './routeMatching';
import { fixedHeaders } from './securityHeaders';
import type { Settings } from './settings';
import { SHELL_FILE, SITE_FILE } from './siteFile';

export { isSupervised } from '../internals/development/supervised';

const BUILT_FILES = ['index.html', SHELL_FILE, SITE_FILE];

/** Starts `npm start`'s own process, which runs the server again. */
export async function supervise(flags: string[]) {
  await (await import('../internals/development/supervise')).supervise(flags);
}

/** Tells `npm start` that the server is ready for the connections to its port. */
export function announce(server: Server, { host, port, basePath }: Settings) {
  const files = Object.keys(require.cache).filter((file) => !file.includes('node_modules'));
  acceptConnections(server, { files, place: { host, port, basePath } });
}

export function developmentSite(settings: Settings): SiteHandlers {
  for (const line of findCollisions(listPublicFiles(), BUILT_FILES, [])) console.warn(line);
  const { policyFor, router: violations, script } = developmentPolicy(settings);

  // The compiler would hold a page back until it is done.
  const files: RequestHandler = (request, response, next) => {
    const isCompiled = asksForFile(request) || /^\/(assets\/|__webpack_hmr)/.test(request.path);
    return isRead(request) && isCompiled ? compiledFiles(request, response, next) : next();
  };

  const pages: RequestHandler = (request, response, next) => {
    if (!isRead(request) || (asksForFile(request) && !response.locals.isRoute)) return next();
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
      .use(files, pages),
  };
}
