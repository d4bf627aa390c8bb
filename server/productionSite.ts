import path from 'node:path';
import { Router, type RequestHandler } from 'express';
import serveCompressed from 'express-static-gzip';
import type { SiteHandlers } from './app';
import { contentPolicy } from './contentPolicy';
import { loadPages, serveHtmlFiles, serveRoutes } from './pages';
import { BUILD } from './paths';
import { servePublicFiles } from './publicFiles';
import { decodePath } from './routeMatching';
import { securityHeaders } from './securityHeaders';
import type { Settings } from './settings';
import { readSite, type Site } from './siteFile';

/** Their names hold a hash of the content, so a browser never has to ask again. */
function serveCompiledFiles(folder: string, site: Site, pages: Iterable<string>): RequestHandler {
  const others = new Set([...(site.publicAssets ?? []), ...pages]);
  const serve = serveCompressed(path.join(folder, 'assets'), {
    enableBrotli: true,
    orderPreference: ['br'],
    index: false,
    serveStatic: { immutable: true, maxAge: '1y', redirect: false },
  });
  return (request, response, next) => {
    if (others.has(`assets${decodePath(request.path, decodeURIComponent)}`)) next();
    else serve(request, response, next);
  };
}

export function productionSite(settings: Settings, folder = BUILD): SiteHandlers {
  const site = readSite(folder, settings.basePath);
  const pages = loadPages(folder, settings, site);
  const documents = [...pages.values()].map(({ identity }) => identity);

  const publicFiles = servePublicFiles(folder, {
    policyFor: (html) => contentPolicy([html], settings, site.contentSecurityPolicy),
    isPage: (name) => pages.has(name),
  });
  return {
    headers: securityHeaders(documents, settings, site.contentSecurityPolicy),
    files: Router()
      .use('/assets', serveCompiledFiles(folder, site, pages.keys()))
      .use(serveHtmlFiles(pages), publicFiles, serveRoutes(pages, site)),
  };
}
