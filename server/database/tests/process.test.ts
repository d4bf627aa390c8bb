import { once } from 'node:events';
import { copyFileSync } from 'node:fs';
import { request } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { startScript } from 'testing/processes';
import { ENGINES, newPostgres, POSTGRES } from '../../accounts/tests/databases';
import { createVisitor } from '../../accounts/tests/visitor';

const LINKS = '/topics/react/links';
const LINK = { url: 'https://example.test/', description: 'Kept' };

const startOn = (url) => startScript('server/tests/withoutSite.ts', { env: { DATABASE_URL: url } });

describe.each(ENGINES)('a server process on %s', (_, createDatabase) => {
  let url, server, visitor;

  async function start() {
    server = await startOn(url);
    visitor.api = `${server.url}/api`;
  }

  async function expectKeptAfterRestart() {
    await start();
    expect((await visitor.ask('GET', LINKS)).body.links).toMatchObject([LINK]);
    expect((await visitor.ask('GET', '/session')).body.user).not.toBeNull();
  }

  beforeEach(async () => {
    url = await createDatabase();
    visitor = createVisitor();
    await start();
    await visitor.signUp();
  });

  afterEach(() => server.stop());

  it('keeps an acknowledged link through kill -9', async () => {
    await visitor.ask('POST', LINKS, LINK);
    await server.stop('SIGKILL');
    await expectKeptAfterRestart();
  });

  it('finishes a request that is under way on SIGTERM', async () => {
    const post = request(visitor.api + LINKS, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        cookie: visitor.cookie,
        'x-csrf-token': visitor.csrfToken,
        expect: '100-continue',
      },
    });
    await once(post, 'continue');

    const stopped = server.stop('SIGTERM');
    while (await visitor.ask('GET', '/ping').catch(() => false)) await setTimeout(20);
    const [response] = await once(post.end(JSON.stringify(LINK)), 'response');
    expect(response.resume().statusCode).toBe(201);

    await stopped;
    if (url.startsWith('file:')) {
      // The file alone, as someone would copy it, without the -wal file beside it.
      copyFileSync(url.slice('file:'.length), `${url.slice('file:'.length)}.copy`);
      url += '.copy';
    }
    await expectKeptAfterRestart();
  });
});

(POSTGRES ? describe : describe.skip)('two processes on one PostgreSQL', () => {
  let servers = [];
  afterAll(() => Promise.all(servers.map(({ stop }) => stop())));

  it('can start at once, and share sessions and links', async () => {
    const url = await newPostgres();
    servers = await Promise.all([startOn(url), startOn(url)]);
    const [first, second] = servers.map((server) => createVisitor(`${server.url}/api`));
    await first.signUp();
    Object.assign(second, { cookie: first.cookie, csrfToken: first.csrfToken });

    const saved = await second.ask('POST', LINKS, LINK);
    expect((await first.ask('GET', LINKS)).body.links).toEqual([saved.body]);
    await first.ask('DELETE', '/session');
    expect((await second.ask('GET', '/session')).body.user).toBeNull();
    expect(servers.map(({ output }) => output()).join()).not.toContain('failed');
  });
});
