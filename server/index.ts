import { parseArgs } from 'node:util';
import { runCommand } from '../internals/scripts/runCommand';
import { createApi } from './api';
import { createApp } from './app';
import { addressOf, listen } from './listen';
import { createLog } from './log';
import { productionSite } from './productionSite';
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
    : productionSite(settings);
  const api = await createApi({ settings, log });

  const server = await listen(createApp({ api: api.router, site, settings }), settings);
  // In development, the hot-update stream is a request that never ends.
  if (!dev) stopGracefully(server, api.close);
  console.log(`Ready at ${addressOf(server, settings.host)}`);
});
