import path from 'node:path';
import express, { Router } from 'express';
import serveCompressed from 'express-static-gzip';
import type { SiteHandlers } from './app';
import { loadPages, serveHtmlFiles, serveRoutes } from './pages';
import { BUILD } from './paths';
import { securityHeaders } from './securityHeaders';
import type { Settings } from './settings';
import { readSite } from './siteFile';

export function productionSite(settings: Settings, folder = BUILD): SiteHandlers {
  const site = readSite(folder, settings.basePath);
  const pages = loadPages(folder, settings);

  // The names hold a hash of the content, so a browser never has to ask again.
  const assets = serveCompressed(path.join(folder, 'assets'), {
    enableBrotli: true,
    orderPreference: ['br'],
    index: false,
    serveStatic: { immutable: true, maxAge: '1y', redirect: false },
  });

  return {
    headers: securityHeaders(
      [...pages.values()].map(({ identity }) => identity),
      settings,
    ),
    files: Router()
      .use('/assets', assets)
      .use(serveHtmlFiles(pages))
      .use(express.static(folder, { index: false, redirect: false }))
      .use(serveRoutes(pages, site)),
  };
}
