import { createHash } from 'node:crypto';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import pino from 'pino';
import { scratchFolder } from 'testing/scratch';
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
      { path: '/assets/:id', exact: true, files: { en: 'shells/1.html' } },
      { path: '/v1.2', exact: true, files: { de: 'v1.2/index.de.html', en: 'v1.2/index.html' } },
    ],
    notFound: { en: '404.html' },
    defaultLocale: 'en',
    publicAssets: ['assets/my logo.svg'],
    contentSecurityPolicy: { 'worker-src': ['blob:'], 'object-src': ['https://pdf.test'] },
  }),
  'index.html': page('Home'),
  'index.de.html': page('Start'),
  'shells/1.html': page('Shell'),
  '404.html': page('Lost'),
  'v1.2/index.html': page('Notes'),
  'v1.2/index.de.html': page('Notizen'),
  'assets/my logo.svg': '<svg/>',
  'größe #1 100%.txt': 'odd name',
  'guide/index.html': '<script type="module">one()\r\ntwo()</script>Guide',
  '.well-known/security.txt': 'Contact',
  '.well-known/apple-app-site-association': '{}',
  '.env': 'secret',
  '.htpasswd': 'secret',
  '.git/config': 'secret',
  '.well-known/.DS_Store': 'secret',
  'assets/main.js': 'main()',
  'assets/main.js.br': brotliCompressSync('main()'),
  'assets/main.js.gz': gzipSync('main()'),
});

const logged = [];
let server;
const get = (path, headers = {}, method = 'GET') =>
  fetch(addressOf(server, 'localhost') + path, { headers, method, redirect: 'manual' });
const hashOf = (code) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`;
const policyOf = async (path) => (await get(path)).headers.get('content-security-policy');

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
    ['/shop/caf%c3%a9/jo.doe', { accept: 'application/json' }, 200, 'Shell'],
    ['/shop/café/report.html', {}, 200, 'Shell'],
    ['/shop/café/.env', {}, 200, 'Shell'],
    ['/shop/assets/42', {}, 200, 'Shell'],
    ['/shop/v1.2', { 'accept-language': 'fr' }, 200, 'Notes'],
    ['/shop/v1.2/', { 'accept-language': 'de' }, 200, 'Notizen'],
    ['/shop/nowhere', {}, 404, 'Lost'],
    ['/shop/100%', {}, 404, 'Lost'],
  ])('%s with %j is %i %s', async (path, headers, status, text) => {
    const response = await get(path, headers);
    expect(response.status).toBe(status);
    expect(await response.text()).toMatch(new RegExp(`${text}$`));

    const head = await get(path, headers, 'HEAD');
    expect([head.status, head.headers.get('etag')]).toEqual([status, response.headers.get('etag')]);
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
    expect(await policyOf('/shop/')).toContain(`script-src 'self' ${hashOf('early()')};`);
  });

  it('add the configured sources to what each directive allowed before', async () => {
    const directives = (await policyOf('/shop/')).split(';');
    expect(directives).toContain(`worker-src 'self' ${hashOf('early()')} blob:`);
    expect(directives).toContain('object-src https://pdf.test');
  });

  it('keep `opener`, and tell other sites their origin', async () => {
    const { headers } = await get('/shop/');
    expect(headers.get('cross-origin-opener-policy')).toBeNull();
    expect(headers.get('referrer-policy')).toBe('strict-origin-when-cross-origin');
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

  it.each(['/shop/assets/gone.0123abcd.js', '/shop/favicon.ico', '/other'])(
    '%s is no page',
    async (path) => {
      const response = await get(path);
      expect([response.status, await response.text()]).toEqual([404, 'Not Found']);
    },
  );
});

describe('public files', () => {
  it.each([
    ['.well-known/security.txt', 'text/plain', 'Contact'],
    ['.well-known/apple-app-site-association', 'application/json', '{}'],
    [encodeURIComponent('größe #1 100%.txt'), 'text/plain', 'odd name'],
    ['assets/my logo.svg', 'image/svg+xml', '<svg/>'],
    ['guide/', 'text/html', 'Guide'],
  ])('%s is served as %s, and revalidated', async (name, type, text) => {
    const response = await get(`/shop/${name}`);
    expect(await response.text()).toContain(text);
    expect(response.headers.get('content-type')).toContain(type);
    expect(response.headers.get('cache-control')).toBe('public, max-age=0');
  });

  it.each(['.env', '%2eenv', '.htpasswd', '.git/config', '.git%2Fconfig', '.well-known/.DS_Store'])(
    '%s is not served',
    async (name) => expect((await get(`/shop/${name}`)).status).toBe(404),
  );

  it('let an HTML file run its own inline script, under its folder’s URL', async () => {
    expect((await get('/shop/guide')).headers.get('location')).toBe('/shop/guide/');
    expect(await policyOf('/shop/guide/')).toContain(
      `script-src 'self' ${hashOf('one()\ntwo()')};`,
    );
  });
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
