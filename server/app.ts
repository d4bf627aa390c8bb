import express, { type RequestHandler } from 'express';
import type { Settings } from './settings';

interface Parts {
  api: RequestHandler;
  /** Everything that is not the API: webpack's middleware, or the built files. */
  site: RequestHandler;
  settings: Settings;
}

export function createApp({ api, site, settings }: Parts) {
  return express()
    .disable('x-powered-by')
    .set('trust proxy', settings.trustProxy)
    .use('/api', api)
    .use(site);
}
