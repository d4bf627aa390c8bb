// The process that compiles the app. Only the server talks to it: see compiledFiles.ts.
import { createHash } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import path from 'node:path';
import webpackMiddleware from 'webpack-dev-middleware';
import { configFiles, configVersion } from '../config';
import { ANY_PORT, listen, loadSettings, publish } from '../entries/server';
import { readMigrated } from '../migrated';
import { runCommand } from '../runCommand';
import { createCompiler } from '../webpack/bundler';
import { developmentConfig } from '../webpack/development';
import { IS_ROUTE } from './compiledFiles';
import { HOT_PATH } from './failureServer';
import { routeFinder } from './routeFinder';
import { acceptConnections } from './supervised';

runCommand(async () => {
  // The flags that choose these two are the server's.
  const settings = loadSettings({ port: '0', host: 'localhost' });
  const { basePath } = settings;
  const compiler = createCompiler(developmentConfig(basePath));
  const isRoute = routeFinder(compiler, settings);

  async function answerMissing({ url = '' }: IncomingMessage, response: ServerResponse) {
    const pathname = url.replace(/\?.*/, '').slice(basePath.length - 1);
    response.writeHead(404, (await isRoute(pathname)) ? { [IS_ROUTE]: 'yes' } : {}).end();
  }

  const server = await listen((request, response) => {
    void middleware(request, response, () => void answerMissing(request, response));
  }, ANY_PORT);

  // A page that was loaded with other settings cannot take them as a hot update.
  const version = createHash('sha256')
    .update(JSON.stringify(publish(settings)) + configVersion())
    .digest('hex');
  const middleware = webpackMiddleware(compiler, {
    index: false,
    stats: 'errors-warnings',
    hot: {
      path: basePath + HOT_PATH,
      // Build errors quote the source, so no other site may listen in.
      cors: false,
      client: {
        url: `${basePath}${HOT_PATH}?version=${version}`,
        transport: path.join(__dirname, 'hotClient.ts'),
        connect: { timeout: 500 },
        logging: 'warn',
        // The error boundary shows runtime errors, and an overlay would cover its buttons.
        // Old code has warnings, which would cover the page for good.
        overlay: { runtimeErrors: false, warnings: !readMigrated() },
      },
    },
  });
  middleware.onConnect((client, { url }) => {
    if (!url?.includes(version)) middleware.publish({ action: 'reload' }, client);
  });

  acceptConnections(server, { files: configFiles() });
});
