import { Router } from 'express';
import webpack from 'webpack';
import webpackMiddleware from 'webpack-dev-middleware';
import createConfig from '../internals/webpack/config';
import { embedSettings, servePage } from './html';
import type { Settings } from './settings';

export function developmentSite(settings: Settings) {
  const compiler = webpack(createConfig('development'));
  const middleware = webpackMiddleware(compiler, {
    index: false,
    stats: 'errors-warnings',
    hot: {
      // Build errors quote the source, so no other site may listen in.
      cors: false,
      // The error boundary shows runtime errors, and an overlay would cover its buttons.
      client: { logging: 'warn', overlay: { runtimeErrors: false } },
    },
  });

  // webpack writes the page again only when it changes.
  let html = '';
  compiler.hooks.assetEmitted.tap('developmentSite', (name, { content }) => {
    if (name === 'index.html') html = embedSettings(content.toString(), settings);
  });
  const page = servePage(async () => {
    await new Promise((resolve) => void middleware.waitUntilValid(resolve));
    return html;
  });

  return Router()
    .get('/index.html', page)
    .use((request, response, next) => {
      // The middleware would refuse an address such as /100%, which the app has a page for.
      if (request.path.includes('%') && !request.path.startsWith('/assets/')) next();
      else void middleware(request, response, next);
    })
    .use(page);
}
