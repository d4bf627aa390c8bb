import express from 'express';
import { createApi } from '../../api';
import { addressOf, listen } from '../../listen';
import { createLog } from '../../log';

/** The API alone, in this process. */
export async function serve(
  databaseUrl,
  { mount = '/api', log = createLog('silent'), features = undefined, isDevelopment = false } = {},
) {
  const { router, close } = await createApi(
    { settings: { databaseUrl }, log, isDevelopment },
    features,
  );
  const app = express().set('trust proxy', 'loopback').use(mount, router);
  const server = await listen(app, { host: 'localhost', port: 0 });
  return {
    api: addressOf(server, 'localhost') + mount,
    stop: () => new Promise((resolve) => server.close(resolve)).then(close),
  };
}
