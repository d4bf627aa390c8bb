import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Router } from 'express';
import { Migrator } from 'kysely';
import { createAccounts } from '../../accounts';
import { requireUser } from '../../accounts/requireUser';
import { ENGINES } from '../../accounts/tests/databases';
import { serve } from '../../accounts/tests/serve';
import { createVisitor, PASSWORD } from '../../accounts/tests/visitor';
import { createBoard } from '../../board';
import { openDatabase } from '../../board/database';
import { requireUser as requireUserAsBefore } from '../../board/sessions';
import { connect, rowsOf, run, tablesOf } from './connect';

const DUMP = readFileSync(path.join(__dirname, 'firstRelease.sql'), 'utf8');
const ADA = { id: 1, email: 'ada@example.test' };
const BROWSER = {
  cookie: `session=${'a'.repeat(43)}`,
  csrfToken: 'U7dF9yxCXqmjzJR2oXiY5m115ME9xmi4qexeas2NH-s',
};

/** A feature as the first release's docs had it written. */
async function createOrders({ settings, log }) {
  const { query, close } = await openDatabase(settings.databaseUrl, log);
  const list = (guard) => async (request, response) => {
    await guard(query, request);
    response.json(await rowsOf(query, 'orders'));
  };
  const router = Router()
    .get('/orders', list(requireUserAsBefore))
    .get('/new-orders', list(requireUser));
  return { router, close };
}

describe.each(ENGINES)('the first release’s database on %s', (engine, createDatabase) => {
  let server;
  afterEach(() => server.stop());

  async function open(features, isFilled = true) {
    const url = await createDatabase();
    const { query } = await connect(url, tablesOf({}));
    const automatic = engine === 'SQLite' ? 'autoincrement' : 'generated always as identity';
    if (isFilled) await run(query, DUMP.replaceAll('AUTOMATIC', automatic));
    server = await serve(url, { features });
    return { query, ada: Object.assign(createVisitor(server.api), BROWSER) };
  }

  /** As that release does when it starts. */
  function migrateAsBefore(query, names) {
    const getMigrations = async () => Object.fromEntries(names.map((name) => [name, {}]));
    return query((db) => new Migrator({ db, provider: { getMigrations } }).migrateToLatest());
  }

  it('opens whole, and that release can open it again', async () => {
    const { ada, query } = await open([createOrders, createBoard, createAccounts]);
    const again = await ada.ask('POST', '/topics/react/links', {
      url: 'https://example.test/',
      description: 'Kept',
    });

    expect([again.status, again.body.id]).toEqual([200, 1]);
    expect((await ada.ask('GET', '/orders')).body).toEqual([{ accountId: 1, item: 'Bolts' }]);
    const withoutToken = (path) => ada.ask('GET', path, undefined, { 'x-csrf-token': '' });
    expect((await withoutToken('/orders')).status).toBe(403);
    expect((await withoutToken('/new-orders')).status).toBe(200);
    expect((await createVisitor(server.api).ask('GET', '/new-orders')).status).toBe(401);
    expect(await migrateAsBefore(query, ['001-tables', '002-topics', '003-orders'])).toEqual({
      results: [],
    });
  });

  it('opens in a project that has dropped the board', async () => {
    const { ada, query } = await open([createAccounts]);

    expect((await ada.ask('GET', '/session')).body.user).toEqual(ADA);
    expect((await ada.ask('POST', '/session', { ...ADA, password: PASSWORD })).status).toBe(200);
    expect(await rowsOf(query, 'links')).toHaveLength(1);
  });

  it('gets its sample links in development, beside a feature of that release', async () => {
    const features = [createAccounts, createBoard, createOrders];
    server = await serve(await createDatabase(), { features, isDevelopment: true });
    const { body } = await createVisitor(server.api).ask('GET', '/topics/redux/links');
    expect(body.links).toHaveLength(3);
  });

  it('is what a new database looks like to that release', async () => {
    const { query } = await open([createBoard], false);
    expect(await migrateAsBefore(query, ['001-tables', '002-topics'])).toEqual({ results: [] });
  });
});
