import type { Server } from 'node:http';
import { parseArgs } from 'node:util';
import { createApi } from './api';
import { createApiProxy } from './apiProxy';
import { routeUpgrades } from './apiProxy/upgrades';
import { createApp, type SiteHandlers } from './app';
import { addressOf, ANY_PORT, listen } from './listen';
import { createLog } from './log';
import { productionSite } from './productionSite';
import { loadSettings, type Settings } from './settings';
import { stopGracefully } from './shutdown';

/** What `npm start` hands the server. */
interface Development {
  /** Takes the place of the built files. */
  site: (settings: Settings) => SiteHandlers;
  /** `npm start` holds the real port, so that it stays open while the server restarts. */
  onReady: (server: Server, settings: Settings) => void;
}

export async function startServer(development?: Development) {
  const isDevelopment = Boolean(development);
  const flags = parseArgs({ options: { port: { type: 'string' }, host: { type: 'string' } } });
  const settings = loadSettings(flags.values);
  const log = createLog(isDevelopment ? 'warn' : 'info');
  // A forgotten `await` in one handler must not end the server for everyone.
  process.on('unhandledRejection', (err) => log.error({ err }, 'A promise failed unheeded'));
  if (settings.apiProxy && settings.publicEnv.API_BASE_URL) {
    log.warn('API_BASE_URL is set, so the page calls that and not API_PROXY.');
  }
  const site = (development?.site ?? productionSite)(settings);
  const api = settings.apiProxy
    ? createApiProxy(settings.apiProxy, log, settings.apiProxyPrefix)
    : await createApi({ settings, log, isDevelopment });

  const app = createApp({ api: api.router, site, settings, log, isDevelopment });
  const server = await listen(app, isDevelopment ? ANY_PORT : settings);
  if (settings.apiProxy) routeUpgrades(server, `${settings.basePath}api`);
  // In development, Ctrl+C should not wait for a request that itself waits for webpack.
  stopGracefully(server, api.close, isDevelopment ? 0 : undefined);

  const address = addressOf(server, settings.host) + settings.basePath.replace(/^\/$/, '');
  if (development) development.onReady(server, settings);
  else if ((await api.isHealthy?.()) ?? true) log.info(`Ready at ${address}`);
  else log.error(`Listening at ${address}, but /api/health fails. The lines above say why.`);
}
