import { parseArgs } from 'node:util';
import { createApi } from './api';
import { createApiProxy } from './apiProxy';
import { routeUpgrades } from './apiProxy/upgrades';
import { createApp } from './app';
import { addressOf, listen } from './listen';
import { createLog } from './log';
import { runCommand } from './runCommand';
import { loadSettings } from './settings';
import { stopGracefully } from './shutdown';

runCommand(async () => {
  const { dev, ...flags } = parseArgs({
    options: { dev: { type: 'boolean' }, port: { type: 'string' }, host: { type: 'string' } },
  }).values;
  const settings = loadSettings(flags);
  const log = createLog(dev ? 'warn' : 'info');

  // Imported on demand, because webpack need not be installed in production.
  const site = dev
    ? (await import('./developmentSite')).developmentSite(settings)
    : (await import('./productionSite')).productionSite(settings);
  const api = settings.apiProxy
    ? createApiProxy(settings.apiProxy, log)
    : await createApi({ settings, log, isDevelopment: dev });

  const server = await listen(createApp({ api: api.router, site, settings, log }), settings);
  if (settings.apiProxy) routeUpgrades(server, `${settings.basePath}api`);
  // In development, Ctrl+C should not wait for a request that itself waits for webpack.
  stopGracefully(server, api.close, dev ? 0 : undefined);

  const address = addressOf(server, settings.host) + settings.basePath.replace(/^\/$/, '');
  if (dev) console.log(`Ready at ${address}`);
  else log.info(`Ready at ${address}`);
});
