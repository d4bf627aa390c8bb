import { existsSync, rmSync } from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { sql } from 'kysely';
import Sqlite from 'libsql';
import { scratchFolder } from 'testing/scratch';
import { administer, newPostgres, newSqlite, POSTGRES } from '../../accounts/tests/databases';
import { serve } from '../../accounts/tests/serve';
import { createVisitor } from '../../accounts/tests/visitor';
import { listen } from '../../listen';
import { ROOT } from '../../paths';
import { connect, rowsOf, run, tablesOf } from './connect';
import { startRelay } from './relay';

const LINKS = '/topics/react/links';
const LINK = { url: 'https://example.test/', description: 'Kept' };

const running = [];
afterEach(() => Promise.all(running.splice(0).map(({ stop }) => stop())));

async function visit(url, options) {
  const server = await serve(url, options);
  running.push(server);
  return createVisitor(server.api);
}

const statusOf = async (visitor, path) => (await visitor.ask('GET', path)).status;

describe('SQLite', () => {
  it.each([
    ['a path from the project’s root', (file) => `file:${path.relative(ROOT, file)}`],
    ['a file URL', (file) => pathToFileURL(file).href],
  ])('is created on start at %s', async (_, urlOf) => {
    const file = path.join(scratchFolder(), 'data', 'app.sqlite');
    await visit(urlOf(file));
    expect(existsSync(file)).toBe(true);
  });

  it('gives a 503 and logs why while it cannot be opened, then recovers', async () => {
    const folder = scratchFolder({ data: 'A file, where the folder should be' });
    const log = { error: jest.fn() };
    const visitor = await visit(`file:${folder}/data/app.sqlite`, { log });

    const { status, body } = await visitor.ask('GET', '/topics');
    expect([status, body.code]).toEqual([503, 'unavailable']);
    expect(log.error.mock.calls[0][0].cause).toContain(folder);
    expect(await statusOf(visitor, '/ping')).toBe(200);

    rmSync(path.join(folder, 'data'));
    expect(await statusOf(visitor, '/topics')).toBe(200);
  });

  it('acknowledges no link while another program holds the lock, then recovers', async () => {
    const file = path.join(scratchFolder(), 'app.sqlite');
    const visitor = await (await visit(`file:${file}`)).signUp();
    const other = new Sqlite(file);

    other.exec('begin immediate');
    expect((await visitor.ask('POST', LINKS, LINK)).status).toBe(503);
    other.exec('rollback');
    expect((await visitor.ask('POST', LINKS, LINK)).status).toBe(201);
    expect(other.prepare('select description from links').all()).toEqual([{ description: 'Kept' }]);
    other.close();
  });

  it('names a full disk, keeps what it had, and writes again once there is room', async () => {
    const { query, log } = await connect(
      await newSqlite(),
      tablesOf({ 1: 'create table notes (text text)' }),
    );
    const add = (text) =>
      query((db) => db.insertInto('notes').values({ text }).returning('text').execute());
    await add('before');

    await run(query, 'pragma max_page_count = 10');
    await expect(add('a'.repeat(100_000))).rejects.toMatchObject({ status: 503 });
    expect(log.error.mock.calls[0][0].cause).toContain('disk is full');
    await run(query, 'pragma max_page_count = 1000');
    await add('after');
    expect(await rowsOf(query, 'notes')).toEqual([{ text: 'before' }, { text: 'after' }]);
  });

  it('rolls back a migration that fails half way', async () => {
    const file = path.join(scratchFolder(), 'app.sqlite');
    const other = new Sqlite(file);
    other.exec('create table links (in_the_way)');
    const visitor = await visit(`file:${file}`);
    expect(await statusOf(visitor, '/topics')).toBe(503);

    other.exec('drop table links');
    other.close();
    expect(await statusOf(visitor, '/topics')).toBe(200);
  });
});

describe('a PostgreSQL server that is not running', () => {
  it('stops neither the start nor the rest of the API, and its password is not logged', async () => {
    const gone = await listen(() => {}, { host: 'localhost', port: 0 });
    const url = `postgres://app:hunter2@127.0.0.1:${gone.address().port}/app`;
    await new Promise((resolve) => gone.close(resolve));
    const log = { error: jest.fn() };
    const visitor = await visit(url, { log });

    expect(await statusOf(visitor, '/topics')).toBe(503);
    expect(await statusOf(visitor, '/ping')).toBe(200);
    expect(JSON.stringify(log.error.mock.calls)).toContain('ECONNREFUSED');
    expect(JSON.stringify(log.error.mock.calls)).not.toContain('hunter2');
  });
});

(POSTGRES ? describe : describe.skip)('PostgreSQL', () => {
  it('gives a 503 while it is down, at the start or later, and recovers', async () => {
    const url = await newPostgres();
    const name = new URL(url).pathname.slice(1);
    const allow = (isUp) => administer(`alter database ${name} allow_connections ${isUp}`);

    await allow(false);
    const visitor = await visit(url);
    expect(await statusOf(visitor, '/topics')).toBe(503);
    await allow(true);
    await visitor.signUp();

    await allow(false);
    await administer(
      `select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = '${name}'`,
    );
    expect(await statusOf(visitor, '/session')).toBe(503);
    await allow(true);
    expect((await visitor.ask('POST', LINKS, LINK)).status).toBe(201);
  });

  it('answers the next request when every pooled connection has silently died', async () => {
    const relay = await startRelay(await newPostgres());
    const { query } = await connect(relay.url, tablesOf({}));
    await Promise.all(Array.from({ length: 10 }, () => run(query, 'select pg_sleep(0.1)')));

    relay.silence();
    await setTimeout(600);
    await expect(run(query, 'select 1 as one')).resolves.toEqual([{ one: 1 }]);
  });

  it('leaves a primary that a failover has made read-only', async () => {
    const { query } = await connect(await newPostgres(), tablesOf({ 1: 'create table a (n int)' }));
    await run(query, 'set default_transaction_read_only = on');
    await expect(run(query, 'insert into a values (1)')).rejects.toMatchObject({ status: 503 });
    await run(query, 'insert into a values (2)');
    expect(await rowsOf(query, 'a')).toEqual([{ n: 2 }]);
  });

  // Each takes the real time limit, so they run side by side.
  describe('past its time limit', () => {
    async function silentRequest() {
      const relay = await startRelay(await newPostgres());
      const { query } = await connect(relay.url, tablesOf({}));
      const failure = query((db) =>
        db.transaction().execute((transaction) => {
          relay.silence();
          return sql`select 1`.execute(transaction);
        }),
      );
      return [await failure.catch(({ status }) => status), await run(query, 'select 1 as one')];
    }

    async function slowRequest() {
      const { query, log } = await connect(await newPostgres(), tablesOf({ 1: 'select 1' }));
      await run(query, 'select pg_sleep(60)').catch(() => {});
      return log.error.mock.calls[0][0].cause;
    }

    async function slowMigration() {
      const url = await newPostgres();
      const tables = tablesOf({ 1: 'create table a as select 1 as n from pg_sleep(6.5)' });
      const both = await Promise.all([connect(url, tables), connect(url, tables)]);
      return [both.flatMap(({ log }) => log.error.mock.calls), await rowsOf(both[1].query, 'a')];
    }

    async function silentMigration() {
      const relay = await startRelay(await newPostgres());
      const silence = jest.fn().mockImplementationOnce(relay.silence);
      const up = (db) => silence() ?? sql`create table a as select 1 as n`.execute(db);
      const { query, log } = await connect(relay.url, tablesOf({ 1: up }));
      return [log.error.mock.calls.length, await rowsOf(query, 'a')];
    }

    let results;
    beforeAll(async () => {
      results = await Promise.all([
        silentRequest(),
        slowRequest(),
        slowMigration(),
        silentMigration(),
      ]);
    });

    it('gives a 503 for silence, and answers the next request', () => {
      expect(results[0]).toEqual([503, [{ one: 1 }]]);
    });

    it('has the server cancel a slow statement', () => {
      expect(results[1]).toContain('statement timeout');
    });

    it('lets a slow migration finish, while a second process waits', () => {
      expect(results[2]).toEqual([[], [{ n: 1 }]]);
    });

    it('gives up a migration whose connection has died, and runs it again', () => {
      expect(results[3]).toEqual([1, [{ n: 1 }]]);
    });
  });
});
