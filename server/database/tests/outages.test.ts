import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import { connect as connectTo, createServer } from 'node:net';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { TLSSocket } from 'node:tls';
import { pathToFileURL } from 'node:url';
import { sql } from 'kysely';
import Sqlite from 'libsql';
import { scratchFolder } from 'testing/scratch';
import { connectDatabase } from '..';
import { administer, newPostgres, newSqlite, POSTGRES } from '../../accounts/tests/databases';
import { serve } from '../../accounts/tests/serve';
import { createVisitor } from '../../accounts/tests/visitor';
import { ANY_PORT, listen, listenOn } from '../../listen';
import { ROOT } from '../../paths';
import { RETRY_MS } from '../shared';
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
    const log = { error: jest.fn(), warn: jest.fn() };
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

  it('rolls back a migration that fails half way, is unhealthy, and tries again later', async () => {
    const file = path.join(scratchFolder(), 'app.sqlite');
    const other = new Sqlite(file);
    other.exec('create table links (in_the_way)');
    const visitor = await visit(`file:${file}`);
    expect(await statusOf(visitor, '/topics')).toBe(503);
    expect(await statusOf(visitor, '/health')).toBe(503);

    other.exec('drop table links');
    other.close();
    jest.spyOn(Date, 'now').mockReturnValue(Date.now() + RETRY_MS);
    expect(await statusOf(visitor, '/topics')).toBe(200);
    expect(await statusOf(visitor, '/health')).toBe(200);
  });

  it('acknowledges nothing once its file has been deleted', async () => {
    const file = path.join(scratchFolder(), 'data', 'app.sqlite');
    const visitor = await (await visit(`file:${file}`)).signUp();
    rmSync(path.dirname(file), { recursive: true });

    expect((await visitor.ask('POST', LINKS, LINK)).status).toBe(503);
    expect(await statusOf(visitor, '/health')).toBe(503);
  });

  it('can be read by its owner alone', async () => {
    const file = path.join(scratchFolder(), 'data', 'app.sqlite');
    await visit(`file:${file}`);
    const modes = [path.dirname(file), file, `${file}-wal`].map((each) => statSync(each).mode);
    expect(modes.map((mode) => (mode & 0o777).toString(8))).toEqual(['700', '600', '600']);
  });
});

describe('a PostgreSQL server that is not running', () => {
  it('stops neither the start nor the rest of the API, and its password is not logged', async () => {
    const gone = await listen(() => {}, { host: 'localhost', port: 0 });
    const url = `postgres://app:hunter2@127.0.0.1:${gone.address().port}/app`;
    await new Promise((resolve) => gone.close(resolve));
    const log = { error: jest.fn(), warn: jest.fn() };
    const visitor = await visit(url, { log });

    expect(await statusOf(visitor, '/topics')).toBe(503);
    expect(await statusOf(visitor, '/ping')).toBe(200);
    expect(await statusOf(visitor, '/health')).toBe(503);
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

  it('names the setting for a private certificate, with which it then connects', async () => {
    const [key, cert] = ['key', 'cert'].map((name) => path.join(scratchFolder(), name));
    const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost'.split(' ');
    execFileSync('openssl', [...request, '-keyout', key, '-out', cert], { stdio: 'ignore' });
    const url = new URL(await newPostgres());
    const real = { host: url.hostname, port: url.port };
    // Agrees to PostgreSQL's request for TLS, and passes the rest on.
    const front = createServer((socket) => {
      socket.once('data', () => {
        socket.write('S');
        const options = { isServer: true, key: readFileSync(key), cert: readFileSync(cert) };
        const ends = [new TLSSocket(socket, options), connectTo(real)];
        for (const [from, to] of [ends, ends.toReversed()]) {
          from
            .on('error', () => {})
            .on('close', () => to.destroy())
            .pipe(to);
        }
      });
    });
    url.host = `localhost:${(await listenOn(front, ANY_PORT)).address().port}`;
    const errorsWith = async (search) =>
      (await connect(`${url}?${search}`, tablesOf({}))).log.error.mock.calls;

    const [[{ cause }, advice]] = await errorsWith('sslmode=verify-full');
    expect(cause).toMatch(/self.signed/);
    expect(advice).toMatch(/sslrootcert=.*sslmode=no-verify/);
    expect(await errorsWith(`sslmode=verify-full&sslrootcert=${cert}`)).toEqual([]);
    expect(await errorsWith('sslmode=no-verify')).toEqual([]);
    front.close();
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

    async function manyMigrations() {
      const log = { error: jest.fn(), warn: jest.fn() };
      const context = { settings: { databaseUrl: await newPostgres() }, log };
      const features = await Promise.all(
        Array.from({ length: 12 }, (_, n) => {
          const step = `select pg_sleep(${n === 0 ? 12 : 0.1})`;
          return connectDatabase(context, tablesOf({ 1: step }, { history: `f${n}_migration` }));
        }),
      );
      await Promise.all(features.map(({ close }) => close()));
      return log.error.mock.calls;
    }

    let results;
    beforeAll(async () => {
      results = await Promise.all([
        silentRequest(),
        slowRequest(),
        slowMigration(),
        silentMigration(),
        manyMigrations(),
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

    it('lets a slow migration finish, while more features wait than the pool has room for', () => {
      expect(results[4]).toEqual([]);
    });

    it('gives up a migration whose connection has died, and runs it again', () => {
      expect(results[3]).toEqual([1, [{ n: 1 }]]);
    });
  });
});
