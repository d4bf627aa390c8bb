import { parseArgs } from 'node:util';
import { createApi } from './api';
import { createApiProxy } from './apiProxy';
import { routeUpgrades } from './apiProxy/upgrades';
import { createApp } from './app';
import { addressOf, ANY_PORT, listen } from './listen';
import { createLog } from './log';
import { runCommand } from './runCommand';
import { loadSettings } from './settings';
import { stopGracefully } from './shutdown';

runCommand(async () => {
  const { dev, ...flags } = parseArgs({
    options: { dev: { type: 'boolean' }, port: { type: 'string' }, host: { type: 'string' } },
  }).values;
  // Imported on demand, because internals/ need not be there in production.
  const development = dev ? await import('./developmentSite') : undefined;
  if (development?.isSupervised() === false) return development.supervise(process.argv.slice(2));

  const settings = loadSettings(flags);
  const log = createLog(dev ? 'warn' : 'info');
  const site =
    development?.developmentSite(settings) ??
    (await import('./productionSite')).productionSite(settings);
  const api = settings.apiProxy
    ? createApiProxy(settings.apiProxy, log)
    : await createApi({ settings, log, isDevelopment: dev });

  // `npm start` holds the real port, so that it stays open while the server restarts.
  const app = createApp({ api: api.router, site, settings, log });
  const server = await listen(app, dev ? ANY_PORT : settings);
  if (settings.apiProxy) routeUpgrades(server, `${settings.basePath}api`);
  // In development, Ctrl+C should not wait for a request that itself waits for webpack.
  stopGracefully(server, api.close, dev ? 0 : undefined);

  const address = addressOf(server, settings.host) + settings.basePath.replace(/^\/$/, '');
  if (development) development.announce(server, settings);
  else log.info(`Ready at ${address}`);
});
