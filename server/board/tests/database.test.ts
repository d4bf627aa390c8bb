import { existsSync, rmSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import Sqlite from 'libsql';
import { scratchFolder } from '../../../internals/testing/scratch';
import { administer, newPostgres, POSTGRES } from '../../accounts/tests/databases';
import { serve } from '../../accounts/tests/serve';
import { createVisitor } from '../../accounts/tests/visitor';
import { listen } from '../../listen';
import { ROOT } from '../../paths';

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
});
