import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { copyProject, runScript, startScript } from '../processes';
import { expect, menu, rows, search, test } from './fixtures';

// Two real builds, both under a sub-path.
const BASE_PATH = '/shop/';
let project;
let server;
const inProject = (...parts) => path.join(project, ...parts);

async function buildAs(name) {
  const page = `import photo from './photo.png';
    export default () => <><h1>Features, ${name}</h1><img src={photo} alt="Photo" /></>;`;
  writeFileSync(inProject('app/containers/FeaturesPage/index.tsx'), page);
  await runScript('internals/scripts/build.ts', { cwd: project, env: { BASE_PATH } });
  cpSync(inProject('build'), inProject(name), { recursive: true });
}

async function deploy(name, github, { without = undefined } = {}) {
  const port = server ? Number(new URL(server.url).port) : 0;
  await server?.stop();
  rmSync(inProject('build'), { recursive: true });
  const filter = (file) => !without?.test(file);
  cpSync(inProject(name), inProject('build'), { recursive: true, filter });
  const env = { BASE_PATH, GITHUB_API_URL: github.url };
  server = await startScript('server/index.ts', { cwd: project, env, port });
}

test.beforeAll(async () => {
  test.setTimeout(400_000);
  project = copyProject();
  await sharp({ create: { width: 200, height: 200, channels: 3, background: 'teal' } })
    .png({ compressionLevel: 0 })
    .toFile(inProject('app/containers/FeaturesPage/photo.png'));
  await buildAs('first');
  await buildAs('second');
});

test.afterAll(async () => {
  await server?.stop();
  rmSync(project, { recursive: true, force: true });
});

test.beforeEach(({ github }) => deploy('first', github));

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
  await server.stop();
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

  const state = await page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    await new Promise((resolve) => installing.addEventListener('statechange', resolve));
    return installing.state;
  });
  expect(state).toBe('redundant');
  expect(await page.evaluate(() => caches.keys())).toHaveLength(1);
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
