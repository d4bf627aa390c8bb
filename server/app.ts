import express, { type ErrorRequestHandler, type RequestHandler } from 'express';
import { logRequests, type Log } from './log';
import addOwnRoutes from './ownRoutes';
import type { Settings } from './settings';
import { warnOfUndeclaredProxy } from './undeclaredProxy';
import { cutUnreadBodies } from './unreadBodies';

/** Everything that is not the API: webpack's middleware, or the built files. */
export interface SiteHandlers {
  /** Runs for every request, that of the server's own API too. */
  headers?: RequestHandler;
  files: RequestHandler;
}

interface Parts {
  api: RequestHandler;
  site: SiteHandlers;
  settings: Settings;
  log: Log;
  isDevelopment?: boolean;
}

export function createApp({ api, site, settings, log, isDevelopment = false }: Parts) {
  const { basePath, trustProxy, apiProxy } = settings;
  const app = express().disable('x-powered-by').set('trust proxy', trustProxy);
  app.use(logRequests(log));
  if (trustProxy === 'loopback') app.use(warnOfUndeclaredProxy(log));
  addOwnRoutes(app, isDevelopment);
  // Another back end chooses its own headers, as it would without the proxy.
  if (apiProxy) app.use(`${basePath}api`, api);
  app.use(cutUnreadBodies);
  if (site.headers) app.use(site.headers);

  // `/shop` lies outside the service worker's scope, `/shop/`.
  app.use((request, response, next) => {
    const isAbove =
      request.path !== basePath && ['/', basePath.slice(0, -1)].includes(request.path);
    if (isAbove) response.redirect(basePath + request.url.slice(request.path.length));
    else next();
  });
  app.use(`${basePath}api`, api);
  app.use(basePath, site.files);
  app.use((_request, response) => void response.sendStatus(404));

  // Express's own handler would show the stack to the visitor unless NODE_ENV is set.
  const onError: ErrorRequestHandler = (error: { status?: number }, _request, response, next) => {
    const status = error.status ?? 500;
    if (status >= 500) log.error({ err: error }, 'request failed');
    if (response.headersSent) next(error);
    else response.sendStatus(status);
  };
  return app.use(onError);
}
