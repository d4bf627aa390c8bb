import { Router } from 'express';
import { version } from '../../package.json';
import type { Log } from '../log';
import type { Settings } from '../settings';

export interface ApiContext {
  settings: Settings;
  log: Log;
}

export interface Api {
  router: Router;
  /** Called when the last request has been answered. */
  close: () => Promise<void>;
}

export function createApi(_context: ApiContext): Promise<Api> {
  const router = Router()
    .get('/ping', (_request, response) => {
      response.json({ version });
    })
    .use((_request, response) => {
      response.status(404).json({ code: 'not_found', message: 'There is no such API path.' });
    });
  return Promise.resolve({ router, close: () => Promise.resolve() });
}
