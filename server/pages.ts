import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import type { Request, RequestHandler, Response } from 'express';
import { matchPath } from 'react-router';
import { DEFAULT_LOCALE, negotiate } from '../app/i18n';
import { embedSettings } from './embedSettings';
import type { Settings } from './settings';
import type { PageFiles, Site } from './siteFile';

// The best quality would add seconds to the start of a site with many pages.
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 7 } };

/** Every HTML file of the build, with this server's settings in it, in each encoding. */
export function loadPages(folder: string, settings: Settings) {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return new Map(
    names
      .filter((name) => name.endsWith('.html'))
      .map((name) => {
        const html = embedSettings(readFileSync(path.join(folder, name), 'utf8'), settings);
        const page = { identity: html, br: brotliCompressSync(html, BROTLI), gzip: gzipSync(html) };
        return [name.replaceAll(path.sep, '/'), page];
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
function inPreferredLocale(request: Request, files: PageFiles) {
  const chosen = /(?:^|; )locale=([\w-]+)/.exec(request.get('cookie') ?? '')?.[1] ?? '';
  const offered = Object.keys(files).map((code) => ({ code }));
  const locale = negotiate([chosen, ...request.acceptsLanguages()], offered);
  return files[locale?.code ?? DEFAULT_LOCALE];
}

/** A missing script or image must not be answered with a page. */
export function isPageRequest(request: Request) {
  const isRead = request.method === 'GET' || request.method === 'HEAD';
  const looksLikeFile = /\.\w+$/.test(request.path) && !request.get('accept')?.includes('html');
  return isRead && !looksLikeFile && !request.path.startsWith('/assets/');
}

export function serveHtmlFiles(pages: Pages): RequestHandler {
  return (request, response, next) => {
    const page = request.method === 'GET' && pages.get(request.path.slice(1));
    if (page) send(request, response, page);
    else next();
  };
}

export function serveRoutes(pages: Pages, site: Site): RequestHandler {
  const routes = site.routes.map((route) => ({ ...route, path: encodeNonAscii(route.path) }));

  return (request, response, next) => {
    const route = routes.find((candidate) => matchPath(request.path, candidate));
    const page = pages.get(inPreferredLocale(request, route?.files ?? site.notFound) ?? '');
    if (page && isPageRequest(request)) send(request, response.status(route ? 200 : 404), page);
    else next();
  };
}

const encodeNonAscii = (pattern: string) => pattern.replace(/[^!-~]+/g, encodeURI);
