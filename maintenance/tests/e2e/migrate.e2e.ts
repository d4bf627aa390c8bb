import { createRequire } from 'node:module';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import { startScript } from 'testing/processes';
import { saveTree } from '../../../internals/trim/tree';
import { oldApp } from '../../../starter/migrate/tests/oldApps';
import {
  BEDPLATE,
  commit,
  has,
  installQuickly,
  newFolder,
  read,
  removeFolders,
  run,
} from '../projects';

test.describe.configure({ mode: 'parallel', timeout: 900_000 });
test.afterAll(removeFolders);

async function repositoryWith(name, subfolder = '') {
  const repository = newFolder();
  saveTree(repository + subfolder, oldApp(name));
  await run(repository, 'git', 'init');
  await commit(repository);
  return repository + subfolder;
}

/** The version that a library gets of a package. */
function versionFor(app, library, name) {
  const from = createRequire(path.join(app, 'node_modules', library, 'package.json'));
  return JSON.parse(read(from.resolve(`${name}/package.json`))).version;
}

/** Visits the built app in development and in production. Nothing may throw or be refused in either. */
async function inBothModes(app, page, visit) {
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    if (/Content.Security.Policy/i.test(message.text())) problems.push(message.text());
  });

  for (const args of [['--dev'], []]) {
    const server = await startScript('server/index.ts', { cwd: app, args });
    try {
      await visit(server.url, args.length > 0);
      expect(await (await page.request.get(`${server.url}/robots.txt`)).text()).toContain('User-');
      expect(await (await page.request.get(`${server.url}/sw.js`)).text()).toContain('unregister');
      await page.goto('about:blank');
    } finally {
      await server.stop();
    }
  }
  expect(problems).toEqual([]);
}

test('an app in the style of 3.6, in a subfolder, runs and passes its tests', async ({ page }) => {
  const app = await repositoryWith('ferries', '/web');
  await run(app, ...BEDPLATE, 'migrate', '--no-install');
  expect(has(app, 'internals')).toBe(false);
  await installQuickly(app);
  await run(app, 'npm', 'run', 'generate', '--', 'page', 'Fares', '--reducer', '--saga');
  expect(versionFor(app, 'react-loadable', 'prop-types')).toBe('15.6.2');
  await run(app, 'npm', 'run', 'build');

  await inBothModes(app, page, async (url) => {
    await page.goto(url);
    const heading = page.getByRole('heading');
    await expect(heading.locator('span')).toHaveText("Départ pour l'Ouessant+Sein");
    await expect(heading).toHaveCSS('color', 'rgb(0, 0, 128)');
    await expect(heading).toHaveCSS('margin-top', '20px');
    await expect(page.locator('body')).toHaveCSS('margin-top', '3px');
    await expect(page.locator('span:has(b)')).toHaveText('Vent à <Brest>');
    await expect(page.locator('html')).toHaveAttribute('lang', 'fr');
    await expect(page.locator('html')).toHaveCSS('color-scheme', 'normal');
    await page.getByRole('link', { name: 'Late' }).click();
    await expect(page.getByRole('button')).toHaveText('/crossings/late');

    expect((await page.goto(`${url}/fares`)).status()).toBe(200);
    await page.getByRole('button', { name: 'Add one' }).click();
    await expect(page.getByRole('status')).toHaveText('1');
  });
  const tested = await run(app, 'npm', 'test');
  for (const name of ['Crossings', 'Fares']) expect(tested).toContain(`${name}/tests/index.test`);
});

test('an app in the style of 4.0 runs after the one command, and upgrades', async ({ page }) => {
  const app = await repositoryWith('pantry');
  const report = await run(app, ...BEDPLATE, 'migrate');
  expect(report).toContain('# Migration to Bedplate\n\n**The app builds.');
  expect(report).not.toContain('Install the package');
  expect(report).toMatch(/Snapshots updated\n\n- app\/components\/Button.*generated names/);
  expect(await run(app, 'git', 'status', '--porcelain')).toBe('');
  expect(JSON.parse(read(app, 'node_modules/immer/package.json')).version).toBe('3.1.2');
  expect(versionFor(app, 'styled-components', 'memoize-one')).toBe('5.0.4');
  expect(versionFor(app, 'styled-components', 'react-is')).toBe('16.7.0');
  expect(JSON.parse(read(app, 'package-lock.json')).packages['node_modules/immer']).toEqual({
    version: '3.1.2',
    integrity: expect.stringMatching(/^sha/),
    license: 'MIT',
  });
  expect(await run(app, 'npx', 'jest', '--ci')).toMatch(/Snapshots: +1 passed/);

  await page.route('https://fonts.example/**', (route) =>
    route.fulfill({ contentType: 'text/css', body: 'body { letter-spacing: 2px }' }),
  );
  await inBothModes(app, page, async (url, isDevelopment) => {
    await page.goto(`${url}/stock`);
    await page.getByRole('button', { name: 'Open Cellar', exact: true }).click();
    await expect(page.getByRole('main', { name: 'Stock' })).toHaveText(
      'What is leftGrandmother has 2 jars',
    );
    await expect(page.getByRole('heading')).toHaveCSS('color', 'rgb(90, 60, 30)');
    await expect(page.locator('body')).toHaveCSS('letter-spacing', '2px');
    await expect(page).toHaveTitle('Pantry');
    expect(await page.evaluate('window.kitchen')).toBe('open');
    expect(await page.evaluate('window.place')).toBe(
      `${isDevelopment ? "Doll's" : 'Farm'} house, Cellar`,
    );
  });

  expect(await run(app, ...BEDPLATE, 'upgrade', '--no-install')).toContain('Already up to date');
  await run(app, ...BEDPLATE, 'upgrade', '--no-install', '--with', 'enzyme');
  expect(await run(app, 'git', 'diff', '--name-only', 'HEAD^')).toBe(
    'package-lock.json\npackage.json\n',
  );
});
