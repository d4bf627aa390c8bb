import { parseArgs } from 'node:util';
import { runCommand } from '../internals/scripts/runCommand';
import { createApp } from './app';
import { addressOf, listen } from './listen';
import { productionSite } from './productionSite';
import { loadSettings } from './settings';

runCommand(async () => {
  const { dev, ...flags } = parseArgs({
    options: { dev: { type: 'boolean' }, port: { type: 'string' }, host: { type: 'string' } },
  }).values;
  const settings = loadSettings(flags);

  // Imported on demand, because webpack need not be installed in production.
  const site = dev
    ? (await import('./developmentSite')).developmentSite(settings)
    : productionSite(settings);

  const server = await listen(createApp(site), settings);
  console.log(`Ready at ${addressOf(server, settings.host)}`);
});
