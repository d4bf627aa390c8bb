import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import type { Request, RequestHandler, Response } from 'express';
import { negotiate } from '../app/shared/locales';
import { embedSettings } from './embedSettings';
import { asksForFile, decodePath, findRoute, isRead } from './routeMatching';
import type { Settings } from './settings';
import { readSite, SHELL_FILE, type PageFiles, type Site } from './siteFile';

// The best quality would add seconds to the start of a site with many pages.
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 7 } };

/** Every page that the build wrote, with this server's settings in it, in each encoding. */
export function loadPages(
  folder: string,
  settings: Settings,
  { routes, notFound } = readSite(folder, settings.basePath),
) {
  const byLocale = [...routes.map(({ files }) => files), notFound];
  const names = new Set([SHELL_FILE, ...byLocale.flatMap((files) => Object.values(files))]);
  return new Map(
    [...names]
      .filter((name) => existsSync(path.join(folder, name)))
      .map((name) => {
        const html = embedSettings(readFileSync(path.join(folder, name), 'utf8'), settings);
        return [
          name,
          { identity: html, br: brotliCompressSync(html, BROTLI), gzip: gzipSync(html) },
        ];
      }),
  );
}

type Pages = ReturnType<typeof loadPages>;
type Page = NonNullable<ReturnType<Pages['get']>>;

function send(request: Request, response: Response, page: Page) {
  const encoding = (['br', 'gzip'] as const).find((name) => request.acceptsEncodings(name));
  if (encoding) response.set('Content-Encoding', encoding);
  response
    .type('html')
    .set('Cache-Control', 'no-cache')
    .vary('Accept-Encoding, Accept-Language, Cookie')
    .send(page[encoding ?? 'identity']);
}

/** The same choice as the browser will make: the user's own, or else the browser's languages. */
function inPreferredLocale(request: Request, files: PageFiles, defaultLocale: string) {
  const chosen = /(?:^|; )locale=([\w-]+)/.exec(request.get('cookie') ?? '')?.[1] ?? '';
  const offered = Object.keys(files).map((code) => ({ code }));
  const locale = negotiate([chosen, ...request.acceptsLanguages()], offered);
  return files[locale?.code ?? defaultLocale] ?? Object.values(files)[0];
}

/** @deprecated A route's page is served whatever its URL looks like: see `serveRoutes`. */
export const isPageRequest = (request: Request) => isRead(request) && !asksForFile(request);

/** A page by its file's name, as the service worker asks for the app shell. */
export function serveHtmlFiles(pages: Pages): RequestHandler {
  return (request, response, next) => {
    const page = isRead(request) && pages.get(decodePath(request.path).slice(1));
    if (page) send(request, response, page);
    else next();
  };
}

export function serveRoutes(pages: Pages, site: Site): RequestHandler {
  return (request, response, next) => {
    const route = findRoute(request, site.routes);
    if (!isRead(request) || (!route && asksForFile(request))) return next();

    const file = inPreferredLocale(request, route?.files ?? site.notFound, site.defaultLocale);
    const page = pages.get(file ?? '');
    return page ? send(request, response.status(route ? 200 : 404), page) : next();
  };
}
