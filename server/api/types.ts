import type { Router } from 'express';
import type { Log } from '../log';
import type { Settings } from '../settings';

export interface ApiContext {
  settings: Settings;
  log: Log;
  /** True under `npm start`. */
  isDevelopment?: boolean;
  /** `GET /api/health` fails while one of these rejects. A feature may add its own. */
  healthChecks?: (() => Promise<unknown>)[];
}

export interface Api {
  router: Router;
  /** Called when the last request has been answered. */
  close: () => Promise<void>;
  /** Of the whole API: whether every health check passes. */
  isHealthy?: () => Promise<boolean>;
}
