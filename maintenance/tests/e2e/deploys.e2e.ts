import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import express from 'express';
import Sqlite from 'libsql';
import sharp from 'sharp';
import { expect, menu, rows, search, test } from 'testing/e2e/fixtures';
import { copyProject, runScript, startScript } from 'testing/processes';
import { listFiles } from '../../../internals/build/output';
import { addressOf, listen } from '../../../server/listen';
import { writeFiles } from '../writeFiles';

// Real builds, all under a sub-path.
const BASE_PATH = '/shop/';
let project;
let server;
let deployed;
let firstOutput;
const inProject = (...parts) => path.join(project, ...parts);
const idOf = (name) => JSON.parse(readFileSync(inProject(name, 'site.json'), 'utf8')).build;

const PUBLIC_FILES = {
  'my logo.svg': '<svg/>',
  'größe #1.txt': '0123456789',
  'guide/index.html': '<h1>Guide</h1>',
  '.well-known/security.txt': 'Contact',
  '.env': 'SECRET=1',
  'song.mp3': Buffer.alloc(3_000_000),
};
const POLICY =
  "contentSecurityPolicy: { 'script-src': [\"'wasm-unsafe-eval'\"], 'worker-src': ['blob:'] },";
const configure = (line) =>
  writeFiles(project, { 'bedplate.config.ts': `export default { ${line} };` });

const build = () => runScript('internals/scripts/build.ts', { cwd: project, env: { BASE_PATH } });

async function buildAs(name) {
  writeFiles(project, {
    'app/containers/FeaturesPage/index.tsx': `import photo from './photo.png';
      export default () => <><h1>Features, ${name}</h1><img src={photo} alt="Photo" /></>;`,
    'app/public/release.txt': name,
  });
  const { stdout } = await build();
  cpSync(inProject('build'), inProject(name), { recursive: true });
  return stdout;
}

/** One more release without one more build: the second, under another id. */
function copyAs(name) {
  cpSync(inProject('second'), inProject(name), { recursive: true });
  for (const file of listFiles(inProject(name)).filter((one) =>
    /html$|^s\w+\.js(on)?$/.test(one),
  )) {
    const text = readFileSync(inProject(name, file), 'utf8');
    writeFiles(inProject(name), { [file]: text.replaceAll(idOf('second'), name) });
  }
}

async function deploy(name, github, { without = undefined } = {}) {
  const port = server ? Number(new URL(server.url).port) : 0;
  await server?.stop();
  rmSync(inProject('build'), { recursive: true });
  const filter = (file) => !without?.test(file);
  cpSync(inProject(name), inProject('build'), { recursive: true, filter });
  const env = { BASE_PATH, GITHUB_API_URL: github.url };
  server = await startScript('server/index.ts', { cwd: project, env, port });
  deployed = without ? undefined : name;
}

function stopServer() {
  deployed = undefined;
  return server.stop();
}

test.describe.configure({ timeout: 400_000 });

test.beforeAll(async () => {
  test.setTimeout(400_000);
  project = copyProject();
  await sharp({ create: { width: 200, height: 200, channels: 3, background: 'teal' } })
    .png({ compressionLevel: 0 })
    .toFile(inProject('app/containers/FeaturesPage/photo.png'));
  writeFiles(inProject('app/public'), PUBLIC_FILES);
  configure(POLICY);
  firstOutput = await buildAs('first');
  await buildAs('second');
  copyAs('third');
  copyAs('fourth');
});

test.afterAll(async () => {
  await server?.stop();
  rmSync(project, { recursive: true, force: true });
});

test.beforeEach(({ github }) => deployed === 'first' || deploy('first', github));

async function visit(page) {
  await page.goto(`${server.url}/shop/`);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
}

async function openFeatures(page) {
  await menu(page).click();
  await page.getByRole('link', { name: 'Features' }).click();
}

const heading = (page) => page.getByRole('heading', { level: 1 });
const returnToTab = (page) =>
  page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));

const cachedBuilds = async (page) =>
  (await page.evaluate(() => caches.keys())).map((name) => name.split(' ').at(-1));
const fetchIn = (page, name, headers = {}) =>
  page.evaluate(
    ([url, init]) => fetch(url, init).then((one) => one.text()),
    [BASE_PATH + name, { headers }],
  );

/** Resolves when the worker of the latest deploy has taken over and tidied up. */
const updateWorker = (page) =>
  page.evaluate(async () => {
    const { installing, waiting, active } = await (await navigator.serviceWorker.ready).update();
    const worker = installing ?? waiting ?? active;
    while (!['activated', 'redundant'].includes(worker.state)) {
      await new Promise((resolve) => worker.addEventListener('statechange', resolve));
    }
    return worker.state;
  });

test('everything lives under the sub-path', async ({ page }) => {
  const paths = [];
  page.context().on('request', (request) => paths.push(new URL(request.url()).pathname));
  await visit(page);
  await expect(page.getByText(/^v\d/)).toBeVisible();
  await openFeatures(page);
  await expect(page).toHaveURL(`${server.url}/shop/features`);

  await page.reload();
  await expect(page.getByAltText('Photo')).toHaveJSProperty('naturalWidth', 200);
  expect(paths.filter((name) => !name.startsWith(BASE_PATH))).toEqual([]);
});

test('an imported image is made smaller', () => {
  const built = readdirSync(inProject('build/assets')).find((name) => name.startsWith('photo'));
  const original = statSync(inProject('app/containers/FeaturesPage/photo.png')).size;
  expect(statSync(inProject('build/assets', built)).size).toBeLessThan(original / 10);
});

test('the site can be installed', async ({ page }) => {
  await visit(page);
  const session = await page.context().newCDPSession(page);
  const { errors, data } = await session.send('Page.getAppManifest');
  expect(errors).toEqual([]);

  for (const { src, sizes } of JSON.parse(data).icons) {
    const { width, height } = await sharp(readFileSync(inProject('build', src))).metadata();
    expect(`${width}x${height}`).toBe(sizes);
  }
});

test('after one visit, every page opens offline, with the last list', async ({ page, context }) => {
  await visit(page);
  await search(page, 'has-3');
  await expect(rows(page)).toHaveCount(3);
  await page.waitForFunction(() => localStorage.getItem('bedplate:state:home'));
  await stopServer();
  await context.setOffline(true);

  await page.goto(`${server.url}/shop/features`);
  await expect(heading(page)).toHaveText('Features, first');
  for (const address of ['/shop/', '/shop/?user=has-3']) {
    await page.goto(server.url + address);
    await expect(rows(page)).toHaveCount(3);
    await expect(page.getByText('Saved on this device')).toBeVisible();
  }
  await expect(page.goto(`${server.url}/shop/api/ping`)).rejects.toThrow('net::');
});

test('an open tab keeps working after a deploy, and offers the update', async ({
  page,
  github,
}) => {
  await visit(page);
  await deploy('second', github);
  await returnToTab(page);
  await expect(page.getByText('A new version is available.')).toBeVisible();

  await openFeatures(page);
  await expect(heading(page)).toHaveText('Features, first');
  await page.getByRole('button', { name: 'Update' }).click();
  await expect(heading(page)).toHaveText('Features, second');
  await expect(page.getByText('A new version is available.')).toBeHidden();
});

test('a worker that lacks a file does not take over', async ({ page, github }) => {
  await visit(page);
  await deploy('second', github, { without: /FeaturesPage/ });

  expect(await updateWorker(page)).toBe('redundant');
  expect(await cachedBuilds(page)).toEqual([idOf('first')]);
});

test('the build of an open tab outlasts any deploys, and others go', async ({ page, github }) => {
  await visit(page);
  // The third also lacks a file that the app can do without.
  for (const name of ['second', 'first', 'third', 'fourth']) {
    await deploy(name, github, { without: name === 'third' ? /my logo/ : undefined });
    expect(await updateWorker(page)).toBe('activated');
  }
  expect(await cachedBuilds(page)).toEqual([idOf('first'), 'third', 'fourth']);
  await openFeatures(page);
  await expect(heading(page)).toHaveText('Features, first');
});

test('a tab that does not tell its build keeps them all', async ({ page, github }) => {
  await visit(page);
  await page.goto(`${server.url}/shop/guide/`);
  for (const name of ['third', 'fourth']) {
    await deploy(name, github);
    await updateWorker(page);
  }
  expect(await cachedBuilds(page)).toEqual([idOf('first'), 'third', 'fourth']);
});

test('public files are fresh online, and there offline unless large', async ({ page, github }) => {
  expect(firstOutput).toMatch(/Not stored for offline use.*2 MB.*\n {2}song\.mp3 \(3\.0 MB\)/);
  await visit(page);
  await deploy('second', github);
  expect(await fetchIn(page, 'release.txt')).toBe('second');
  expect(await fetchIn(page, '.well-known/security.txt')).toBe('Contact');
  expect(existsSync(inProject('build/.env'))).toBe(false);
  await stopServer();

  const odd = encodeURIComponent('größe #1.txt');
  expect(await fetchIn(page, 'my logo.svg?v=2')).toBe('<svg/>');
  expect(await fetchIn(page, odd, { range: 'bytes=2-4' })).toBe('234');
  await expect(fetchIn(page, 'song.mp3')).rejects.toThrow('Failed to fetch');
  await page.goto(`${server.url}/shop/guide/`);
  await expect(heading(page)).toHaveText('Guide');
});

test('on a slow network a route gets the shell, and any other URL its answer', async ({ page }) => {
  const answers = [];
  const app = express()
    .get(['/shop/callback', '/shop/features'], (_, response) => answers.push(response))
    .use(BASE_PATH, express.static(inProject('first')))
    .use((_, response) => response.sendStatus(404));
  const host = await listen(app, { host: 'localhost', port: 0 });
  const url = addressOf(host, 'localhost') + BASE_PATH;
  await page.goto(url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);

  const other = await page.context().newPage();
  const arrival = other.goto(`${url}callback`);
  await expect.poll(() => answers.length).toBe(1);
  await page.goto(`${url}features`);
  await expect(heading(page)).toHaveText('Features, first');

  for (const response of answers) response.send('<h1>Signed in</h1>');
  await arrival;
  await expect(heading(other)).toHaveText('Signed in');
  host.close();
});

test('a pop-up answers through `opener` from another origin', async ({ page }) => {
  const tell = '<script>opener.postMessage("token", "*")</script>';
  const provider = await listen(
    express().use((_, response) => response.send(tell)),
    { host: 'localhost', port: 0 },
  );
  const openAndListen = (url) =>
    page.evaluate(
      (target) =>
        new Promise((resolve) => {
          addEventListener('message', ({ data }) => resolve(data));
          open(target);
        }),
      url,
    );

  await visit(page);
  expect(await openAndListen(addressOf(provider, 'localhost'))).toBe('token');
  provider.close();
});

test('a server whose migration fails does not call itself ready or healthy', async ({
  request,
}) => {
  const file = inProject('taken.sqlite');
  new Sqlite(file).exec('create table links (in_the_way)');
  const env = { BASE_PATH, DATABASE_URL: `file:${file}` };
  const { url, output, stop } = await startScript('server/index.ts', { cwd: project, env });
  const statusOf = async (name) => (await request.get(url + BASE_PATH + name)).status();

  const statuses = await Promise.all(['api/health', 'api/topics', ''].map(statusOf)).finally(stop);
  expect(statuses).toEqual([503, 503, 200]);
  expect(output()).toMatch(/already exists[^]*but \/api\/health fails/);
  expect(output()).not.toContain('Ready');
});

test('development has the policy of production, and says how to widen it', async ({
  page,
  github,
  problems,
}) => {
  const tryWasm = () =>
    page.evaluate(
      () =>
        new Promise((resolve) => {
          // From a timer, because what Playwright itself evaluates is exempt from the policy.
          const bytes = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]);
          setTimeout(() =>
            WebAssembly.compile(bytes).then(
              () => resolve(true),
              () => resolve(false),
            ),
          );
        }),
    );
  const tryWorker = () =>
    page.evaluate(
      () =>
        new Promise((resolve) => {
          const worker = new Worker(URL.createObjectURL(new Blob(['postMessage(1)'])));
          worker.onmessage = worker.onerror = ({ type }) => resolve(type === 'message');
        }),
    );

  configure('');
  const env = { BASE_PATH, GITHUB_API_URL: github.url };
  const dev = await startScript('server/index.ts', { cwd: project, env, args: ['--dev'] });
  try {
    await page.goto(`${dev.url}/shop/features`);
    await expect(heading(page)).toBeVisible();
    expect(problems).toEqual([]);
    expect(await tryWasm()).toBe(false);
    await expect.poll(dev.output).toContain('wasm-unsafe-eval');
    expect(await tryWorker()).toBe(false);
    await expect.poll(dev.output).toContain(POLICY);
    await expect.poll(() => problems.join()).toContain(POLICY);
    problems.length = 0;

    configure(POLICY);
    await page.waitForEvent('load');
    const answers = [];
    for (const { url } of [dev, server]) {
      const headers = (await page.goto(`${url}/shop/features`)).headers();
      expect([await tryWasm(), await tryWorker()]).toEqual([true, true]);

      const names = ['topics/node.js', 'gone.png', '.env', '.well-known/security.txt', 'guide'];
      const statusOf = async (name) => (await page.request.head(url + BASE_PATH + name)).status();
      expect(await Promise.all(names.map(statusOf))).toEqual([200, 404, 404, 200, 200]);
      answers.push(
        Object.entries(headers)
          .filter(([name]) => /policy|^x-|security/.test(name))
          .map(([name, value]) => `${name}: ${value.replace(/ 'sha256-[^']+'|;report-uri.*/g, '')}`)
          .sort(),
      );
    }
    expect(answers[0]).toEqual(answers[1]);
  } finally {
    await dev.stop();
  }
});

test.describe('without a service worker', () => {
  test.beforeEach(async ({ page }) => {
    await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
    await page.goto(`${server.url}/shop/`);
    await page.locator('[data-live]').waitFor();
  });

  test('a tab whose chunk is gone reloads into the new build', async ({
    page,
    github,
    problems,
  }) => {
    await deploy('second', github);
    await openFeatures(page);
    await expect(heading(page)).toHaveText('Features, second');
    // The browser's own complaint about the 404 is all there may be.
    expect(problems.splice(0).filter((text) => !text.startsWith('Refused to execute'))).toEqual([]);
  });

  test('it reloads only once if the new build lacks it too', async ({ page, github, problems }) => {
    await deploy('second', github, { without: /FeaturesPage/ });
    let loads = 0;
    page.on('domcontentloaded', () => (loads += 1));
    await openFeatures(page);

    await expect(heading(page)).toHaveText('Something went wrong');
    expect(loads).toBe(1);
    expect(problems.splice(0).join()).toContain('ChunkLoadError');
  });
});

// Last, since it takes the project apart.
test('a failed build changes nothing, and one without offline support retires the worker', async ({
  page,
  github,
}) => {
  await visit(page);
  await page.evaluate(() => caches.open('the app’s own'));
  for (const name of ['internals/offline', 'internals/prerender', 'app/public/.well-known']) {
    rmSync(inProject(name), { recursive: true, force: true });
  }

  configure('budget: 1000');
  await expect(build()).rejects.toThrow('budget');
  expect(listFiles(inProject('build'))).toEqual(listFiles(inProject('first')));
  expect(idOf('build')).toBe(idOf('first'));

  configure('');
  await buildAs('lean');
  expect(existsSync(inProject('build/.well-known'))).toBe(false);
  expect(readFileSync(inProject('build/index.html'), 'utf8')).toMatch(/preload[^>]*HomePage/);
  const script = listFiles(inProject('build')).find((name) => /main\.\w+\.js$/.test(name));
  expect(listFiles(inProject('sourcemaps'))).toContain(`${script}.map`);
  expect(listFiles(inProject('build')).join()).not.toContain('.map');

  await deploy('lean', github);
  await returnToTab(page);
  await expect.poll(() => page.evaluate(() => caches.keys())).toEqual(['the app’s own']);
  await expect
    .poll(() => page.evaluate(() => navigator.serviceWorker.getRegistration()))
    .toBeUndefined();
  for (const [name, status] of [
    ['topics/node.js', 200],
    ['nowhere', 404],
  ]) {
    expect((await page.request.get(server.url + BASE_PATH + name)).status()).toBe(status);
  }
});
