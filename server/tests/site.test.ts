import { createHash } from 'node:crypto';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import pino from 'pino';
import { scratchFolder } from '../../internals/testing/scratch';
import { createApp } from '../app';
import { addressOf, listen } from '../listen';
import { productionSite } from '../productionSite';

const settings = {
  basePath: '/shop/',
  githubApiUrl: 'https://a.test/$&</script>', // @example
  secret: 'hunter2',
};
const page = (text) =>
  `<script id="settings" type="application/json">{}</script><script>early()</script>${text}`;

const build = scratchFolder({
  'site.json': JSON.stringify({
    basePath: '/shop/',
    routes: [
      { path: '/', exact: true, files: { en: 'index.html', de: 'index.de.html' } },
      { path: '/café/:id', exact: false, files: { en: 'shells/1.html' } },
    ],
    notFound: { en: '404.html' },
  }),
  'index.html': page('Home'),
  'index.de.html': page('Start'),
  'shells/1.html': page('Shell'),
  '404.html': page('Lost'),
  'assets/main.js': 'main()',
  'assets/main.js.br': brotliCompressSync('main()'),
  'assets/main.js.gz': gzipSync('main()'),
});

const logged = [];
let server;
const get = (path, headers = {}) =>
  fetch(addressOf(server, 'localhost') + path, { headers, redirect: 'manual' });

beforeAll(async () => {
  const log = pino({}, { write: (line) => logged.push(JSON.parse(line)) });
  const api = () => {
    throw new Error('private detail');
  };
  const app = createApp({ api, site: productionSite(settings, build), settings, log });
  server = await listen(app, { host: 'localhost', port: 0 });
});

afterAll(() => server.close());

describe('pages', () => {
  it.each([
    ['/shop/', {}, 200, 'Home'],
    ['/shop/', { 'accept-language': 'fr, de-AT;q=0.8, en;q=0.5' }, 200, 'Start'],
    ['/shop/', { 'accept-language': 'de', cookie: 'a=b; locale=en' }, 200, 'Home'],
    ['/shop/café/7/edit', {}, 200, 'Shell'],
    ['/shop/nowhere', {}, 404, 'Lost'],
    ['/shop/100%', {}, 404, 'Lost'],
  ])('%s with %j is %i %s', async (path, headers, status, text) => {
    const response = await get(path, headers);
    expect(response.status).toBe(status);
    expect(await response.text()).toMatch(new RegExp(`${text}$`));
  });

  it.each(['/shop/', '/shop/index.html'])('%s carries the public settings alone', async (path) => {
    const [, json] = /^<script[^>]*>([^<]*)</.exec(await (await get(path)).text());
    expect(JSON.parse(json)).toEqual({ ...settings, secret: undefined });
  });

  it('are revalidated', async () => {
    const { headers } = await get('/shop/');
    expect(headers.get('cache-control')).toBe('no-cache');
    const again = { 'if-none-match': headers.get('etag'), 'cache-control': 'max-age=0' };
    expect((await get('/shop/', again)).status).toBe(304);
  });

  it('allow their own inline script and no other', async () => {
    const hash = createHash('sha256').update('early()').digest('base64');
    const policy = (await get('/shop/')).headers.get('content-security-policy');
    expect(policy).toContain(`script-src 'self' 'sha256-${hash}';`);
  });

  it.each(['/', '/shop'])('%s leads to the base path', async (path) => {
    expect((await get(`${path}?a=1`)).headers.get('location')).toBe('/shop/?a=1');
  });
});

describe('assets', () => {
  it.each([
    ['gzip, br', 'br'],
    ['gzip', 'gzip'],
    ['identity', null],
  ])('go to a client that takes %s as %s, for good', async (accepted, encoding) => {
    const response = await get('/shop/assets/main.js', { 'accept-encoding': accepted });

    expect(response.headers.get('content-encoding')).toBe(encoding);
    expect(response.headers.get('cache-control')).toContain('immutable');
    expect(await response.text()).toBe('main()');
  });

  it.each(['/shop/assets/gone.js', '/shop/favicon.ico', '/other'])(
    '%s is no page',
    async (path) => {
      const response = await get(path);
      expect([response.status, await response.text()]).toEqual([404, 'Not Found']);
    },
  );
});

describe('the server', () => {
  it('logs an error and the request, without the query, and shows the visitor neither', async () => {
    const response = await get('/shop/api/x?token=hunter2');
    expect([response.status, await response.text()]).toEqual([500, 'Internal Server Error']);
    await get('/shop/');

    expect(logged).toContainEqual(expect.objectContaining({ path: '/shop/api/x', status: 500 }));
    expect(JSON.stringify(logged)).toContain('private detail');
    expect(JSON.stringify(logged)).not.toContain('hunter2');
  });

  it('says in one line what to do about a busy port', async () => {
    const { port } = server.address();
    await expect(listen(() => {}, { host: 'localhost', port })).rejects.toThrow(
      new RegExp(`^Port ${port} is in use\\..* --port \\d+$`),
    );
  });

  it('refuses a build that is missing, or made for another path', () => {
    expect(() => productionSite(settings, scratchFolder())).toThrow('Run `npm run build` first.');
    expect(() => productionSite({ basePath: '/' }, build)).toThrow('the build was made for /shop/');
  });
});
