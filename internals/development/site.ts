import { Router, type RequestHandler } from 'express';
import { developmentPage } from '../build/developmentPage';
import { developmentPolicy } from '../build/developmentPolicy';
import { findCollisions, listPublicFiles, warnOfLogo } from '../build/publicFolder';
import { RETIRED_WORKER, WORKER_FILE } from '../build/retiredWorker';
import {
  asksForFile,
  fixedHeaders,
  isRead,
  servePublicFiles,
  type SiteHandlers,
} from '../entries/development';
import { SHELL_FILE, SITE_FILE, type Settings } from '../entries/server';
import { PUBLIC } from '../paths';
import { compiledFiles } from './compiledFiles';
import { corsProbe } from './corsProbe';

const BUILT_FILES = ['index.html', SHELL_FILE, SITE_FILE];

export function developmentSite(settings: Settings): SiteHandlers {
  for (const line of findCollisions(listPublicFiles(), BUILT_FILES, [])) console.warn(line);
  warnOfLogo(listPublicFiles());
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
      .use(violations, corsProbe(settings.publicEnv.API_BASE_URL))
      .use(servePublicFiles(PUBLIC, { policyFor, isPage: (name) => BUILT_FILES.includes(name) }))
      .get(`/${WORKER_FILE}`, (_request, response) => void response.type('js').send(RETIRED_WORKER))
      .use(files, pages),
  };
}
