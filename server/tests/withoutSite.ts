// The API in a process of its own, put together as in server/index.ts but needing no build.
import { createApi } from '../api';
import { createApiProxy } from '../apiProxy';
import { routeUpgrades } from '../apiProxy/upgrades';
import { createApp } from '../app';
import { addressOf, listen } from '../listen';
import { createLog } from '../log';
import { loadSettings } from '../settings';
import { stopGracefully } from '../shutdown';

async function main() {
  const settings = loadSettings({ port: '0' });
  const log = createLog('error');
  const api = settings.apiProxy
    ? createApiProxy(settings.apiProxy, log, settings.apiProxyPrefix)
    : await createApi({ settings, log });
  const site = { files: (_request, _response, next) => next() };
  const server = await listen(createApp({ api: api.router, site, settings, log }), settings);
  if (settings.apiProxy) routeUpgrades(server, `${settings.basePath}api`);
  stopGracefully(server, api.close);
  console.log(addressOf(server, settings.host));
}

void main();
