import { scratchFolder } from '../../internals/testing/scratch';

import { createApp } from '../app';
import { addressOf, listen } from '../listen';
import { productionSite } from '../productionSite';

const settings = { githubApiUrl: 'https://a.test/$&</script>', secret: 'hunter2' };
let server;
const get = (path, headers = {}) => fetch(addressOf(server, 'localhost') + path, { headers });
const AS_BROWSER = { accept: 'text/html' };

beforeAll(async () => {
  const build = scratchFolder({
    'index.html': '<script id="settings" type="application/json">{}</script>',
    'assets/main.js': 'main()',
  });
  const api = (_, response) => response.sendStatus(404);
  const app = createApp({ api, site: productionSite(settings, build), settings });
  server = await listen(app, { host: 'localhost', port: 0 });
});

afterAll(() => server.close());

describe('the server', () => {
  it.each(['/', '/index.html', '/features', '/100%'])('serves the app at %s', async (path) => {
    const html = await (await get(path, AS_BROWSER)).text();
    const [, json] = /^<script[^>]*>([^<]*)<\/script>$/.exec(html);
    expect(JSON.parse(json)).toEqual({ githubApiUrl: settings.githubApiUrl });
  });

  it.each(['/assets/gone.js', '/favicon.ico', '/api/nothing'])('has no %s', async (path) => {
    expect((await get(path)).status).toBe(404);
  });

  it('says in one line what to do about a busy port', async () => {
    const { port } = server.address();
    await expect(listen(() => {}, { host: 'localhost', port })).rejects.toThrow(
      new RegExp(`^Port ${port} is in use\\..* --port \\d+$`),
    );
  });

  it('asks for a build when there is none', () => {
    expect(() => productionSite(settings, scratchFolder())).toThrow('Run `npm run build` first.');
  });
});
