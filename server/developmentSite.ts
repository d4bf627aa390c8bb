import express, { Router } from 'express';
import webpack from 'webpack';
import webpackMiddleware from 'webpack-dev-middleware';
import { DEFAULT_LOCALE } from '../app/i18n';
import { createDocument, scriptTag, tag } from '../internals/build/document';
import { APP_NAME, PUBLIC } from '../internals/paths';
import { developmentConfig } from '../internals/webpack/development';
import type { SiteHandlers } from './app';
import { embedSettings } from './embedSettings';
import { isPageRequest } from './pages';
import type { Settings } from './settings';

/** Takes the place of a worker that a production build left on this address, and removes it. */
const RETIRED_WORKER =
  'self.skipWaiting(); self.onactivate = () => self.registration.unregister();';

function developmentPage(settings: Settings) {
  const { basePath } = settings;
  const head = [
    tag('link', { rel: 'stylesheet', href: `${basePath}assets/main.css` }),
    ...['runtime', 'vendor', 'main'].map((name) => scriptTag(`${basePath}assets/${name}.js`)),
  ];
  const root = { lang: DEFAULT_LOCALE };
  return embedSettings(createDocument({ root, title: APP_NAME, basePath, head }), settings);
}

export function developmentSite(settings: Settings): SiteHandlers {
  const hotPath = `${settings.basePath}__webpack_hmr`;
  const middleware = webpackMiddleware(webpack(developmentConfig(settings.basePath)), {
    index: false,
    stats: 'errors-warnings',
    hot: {
      path: hotPath,
      // Build errors quote the source, so no other site may listen in.
      cors: false,
      // The error boundary shows runtime errors, and an overlay would cover its buttons.
      client: { logging: 'warn', overlay: { runtimeErrors: false } },
    },
  });

  const files = Router()
    .get('/sw.js', (_request, response) => void response.type('js').send(RETIRED_WORKER))
    .use(express.static(PUBLIC, { index: false, redirect: false }))
    .use((request, response, next) => {
      if (isPageRequest(request) && request.originalUrl.split('?')[0] !== hotPath) {
        response.set('Cache-Control', 'no-store').send(developmentPage(settings));
      } else {
        // The middleware expects the whole path, with the base.
        request.url = request.originalUrl;
        void middleware(request, response, next);
      }
    });
  return { files };
}
