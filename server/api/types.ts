import type { Router } from 'express';
import type { Log } from '../log';
import type { Settings } from '../settings';

export interface ApiContext {
  settings: Settings;
  log: Log;
  /** True under `npm start`. */
  isDevelopment?: boolean;
}

export interface Api {
  router: Router;
  /** Called when the last request has been answered. */
  close: () => Promise<void>;
}
