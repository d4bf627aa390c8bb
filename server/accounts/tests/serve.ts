import express from 'express';
import { createApi } from '../../api';
import { connectDatabase } from '../../database';
import { addressOf, listen } from '../../listen';
import { createLog } from '../../log';
import { accountTables } from '../tables';

/** The API alone, in this process. */
export async function serve(
  databaseUrl,
  {
    mount = '/api',
    log = createLog('silent'),
    features = undefined,
    isDevelopment = false,
    settings = {},
  } = {},
) {
  const context = { settings: { databaseUrl, ...settings }, log, isDevelopment };
  const { router, close } = await createApi(context, features);
  const app = express().set('trust proxy', 'loopback').use(mount, router);
  const server = await listen(app, { host: 'localhost', port: 0 });

  /** Runs a query past the API. */
  async function query(work) {
    const database = await connectDatabase(context, accountTables);
    return database.query(work).finally(database.close);
  }

  return {
    api: addressOf(server, 'localhost') + mount,
    query,
    /** Takes what `createVisitor(api).signUp()` gives, and 'admin' or 'user'. */
    setRole: ({ user }, siteRole) =>
      query((db) =>
        db.updateTable('accounts').set({ siteRole }).where('id', '=', user.id).execute(),
      ),
    stop: () => new Promise((resolve) => server.close(resolve)).then(close),
  };
}
