import { sql } from 'kysely';
import { checkLink } from '../../../app/shared/board/rules';
import { ENGINES } from '../../accounts/tests/databases';
import { serve } from '../../accounts/tests/serve';
import { createVisitor } from '../../accounts/tests/visitor';
import { connectDatabase } from '../../database';
import { connectPostgres } from '../../database/postgres';
import { connectSqlite } from '../../database/sqlite';
import { createLog } from '../../log';
import { boardTables, migrate } from '../database/migrations';
import { NO_AUTHOR } from '../database/seed';

/** Starts as a server would, and resolves to the links that were there before `work`. */
async function start(databaseUrl, { isDevelopment = true, tables = boardTables, work, log } = {}) {
  const context = { settings: { databaseUrl }, log: log ?? createLog('silent'), isDevelopment };
  const { query, close } = await connectDatabase(context, tables);
  try {
    const links = await query((db) => db.selectFrom('links').selectAll().execute());
    if (work) await query(work);
    return links;
  } finally {
    await close();
  }
}

const withMigration = (statement) => ({
  ...boardTables,
  migrations: (engine) => ({
    ...boardTables.migrations(engine),
    '999-later': { up: (db) => sql.raw(statement).execute(db) },
  }),
});

describe.each(ENGINES)('the sample links on %s', (_, createDatabase) => {
  it('are valid, and belong to no user, not even the first', async () => {
    const server = await serve(await createDatabase(), { isDevelopment: true });
    try {
      const first = await createVisitor(server.api).signUp();
      const { links } = (await first.ask('GET', '/topics/redux/links')).body;

      expect(first.user.id).toBe(1);
      expect(links.map(({ authorId }) => authorId)).toEqual([NO_AUTHOR, NO_AUTHOR, NO_AUTHOR]);
      expect(links[0].description).toBe('The official Redux tutorials');
      for (const { url, description } of links) {
        expect(checkLink({ url, description }).values).toEqual({ url, description });
      }
      expect((await first.ask('DELETE', `/links/${links[0].id}`)).body.code).toBe('not_author');

      const signIn = await first.ask('POST', '/session', { email: 'nobody', password: 'anything' });
      expect(signIn.body.fields).toHaveProperty('email');
    } finally {
      await server.stop();
    }
  });

  it('come once, also when two servers start together, and stay deleted', async () => {
    const url = await createDatabase();
    const [links, same] = await Promise.all([start(url), start(url)]);
    expect([links.length, same.length]).toEqual([9, 9]);

    await start(url, { work: (db) => db.deleteFrom('accounts').execute() });
    expect(await start(url, { tables: withMigration('select 1') })).toEqual([]);
  });

  it('stay out of production, and out of a database that exists', async () => {
    const url = await createDatabase();
    expect(await start(url, { isDevelopment: false })).toEqual([]);
    expect(await start(url)).toEqual([]);
  });

  it('skip a topic that a migration has removed', async () => {
    const tables = withMigration(`delete from topics where slug <> 'testing'`);
    const links = await start(await createDatabase(), { tables });
    expect(links.map(({ topic }) => topic)).toEqual(['testing', 'testing']);
  });

  it('leave a working database and a warning when they no longer fit the tables', async () => {
    const log = { warn: jest.fn(), error: jest.fn() };
    const tables = withMigration('alter table links rename column url to address');
    const work = async (db) =>
      expect(await db.selectFrom('accounts').selectAll().execute()).toEqual([]);

    expect(await start(await createDatabase(), { tables, log, work })).toEqual([]);
    expect(log.warn.mock.calls[0][0].cause).toContain('url');
  });

  it('stay out of a database that the deprecated `migrate` has made', async () => {
    const url = await createDatabase();
    const connect = url.startsWith('file:') ? connectSqlite : connectPostgres;
    const { db, engine } = connect(url, createLog('silent'));
    await migrate(db, engine);
    await migrate(db, engine);
    expect(await db.selectFrom('topics').selectAll().execute()).not.toEqual([]);
    await db.destroy();

    expect(await start(url)).toEqual([]);
  });
});
