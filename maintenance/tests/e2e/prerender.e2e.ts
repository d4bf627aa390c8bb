import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import express from 'express';
import { expect, menu, rows, test, usernameBox } from 'testing/e2e/fixtures';
import { copyProject, runScript, startScript } from 'testing/processes';
import { BUILD } from '../../../internals/paths';
import { addressOf, listen } from '../../../server/listen';
import { writeFiles } from '../writeFiles';

test.use({ serviceWorkers: 'block' });
// Playwright warns of what it has just been asked to do.
test.afterEach(({ problems }) => {
  problems.splice(
    0,
    Infinity,
    ...problems.filter((text) => !text.includes('blocked by Playwright')),
  );
});

/** Keeps the scripts away until the returned function is called. */
async function holdScripts(page) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/assets/*.js', (route) => released.then(() => route.continue()));
  return release;
}

const open = (page, url) => page.goto(url, { waitUntil: 'commit' });

test.describe('without JavaScript, in German', () => {
  test.use({ javaScriptEnabled: false, locale: 'de-DE' });

  test('a page has its content, colours, title and description', async ({ page }) => {
    await page.goto('/features');

    await expect(page).toHaveTitle(/^Funktionen · /);
    await expect(page.getByRole('heading', { level: 1 })).toHaveCSS('color', 'rgb(255, 255, 255)');
    await expect(page.locator('meta[name=description]')).toHaveAttribute('content', /^Womit/);
  });
});

test('the app takes over the elements, with the text typed into them', async ({ page }) => {
  const release = await holdScripts(page);
  await open(page, '/?user=has-2');
  await usernameBox(page).fill('typed early');
  const box = await usernameBox(page).elementHandle();
  release();

  await expect(rows(page)).toHaveCount(2);
  await page.keyboard.type('!');
  await expect(usernameBox(page)).toHaveValue('typed early!');
  expect(await box.evaluate((element) => element.isConnected)).toBe(true);
});

test('a search submitted before the scripts arrive is carried out', async ({ page }) => {
  const release = await holdScripts(page);
  await open(page, '/');
  await usernameBox(page).fill('has-4');
  await page.keyboard.press('Enter');
  release();
  await expect(rows(page)).toHaveCount(4);
});

test('the chosen language and theme are there before the scripts', async ({ page }) => {
  await page.goto('/');
  await page.getByLabel('Theme').selectOption('dark');
  await page.getByRole('combobox', { name: 'Language' }).selectOption('de');
  await expect(page.locator('html')).toHaveAttribute('lang', 'de');

  const release = await holdScripts(page);
  await open(page, '/features');
  await expect(page.getByRole('heading', { name: 'Funktionen' })).toBeVisible();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  release();
});

test('a page’s chunk is asked for at once, and another’s on intent', async ({ page }) => {
  const requested = [];
  page.on('request', (request) => requested.push(request.url()));
  const release = await holdScripts(page);
  await open(page, '/');
  await expect.poll(() => requested.join()).toMatch(/HomePage[^,]*\.js/);
  release();

  await page.locator('[data-live]').waitFor();
  await menu(page).click();
  expect(requested.join()).not.toContain('FeaturesPage');
  await page.getByRole('link', { name: 'Features' }).hover();
  await expect.poll(() => requested.join()).toContain('FeaturesPage');
});

test.describe('on a plain static host, in German', () => {
  test.use({ locale: 'de-DE' });

  test('no other language or page shows, and the app works', async ({ page }) => {
    const app = express()
      .use(express.static(BUILD))
      .use((_, response) => response.sendFile('index.html', { root: BUILD }));
    const host = await listen(app, { host: 'localhost', port: 0 });

    const release = await holdScripts(page);
    await open(page, `${addressOf(host, 'localhost')}/nowhere`);
    await expect(page.locator('h1')).toHaveText('See what people build');
    await expect(page.locator('h1')).toBeHidden();
    release();

    await expect(page.getByRole('heading', { name: 'Seite nicht gefunden' })).toBeVisible();
    host.close();
  });

  test('a shared link makes its one request before the scripts arrive', async ({ page }) => {
    const host = await listen(express().use(express.static(BUILD)), { host: 'localhost', port: 0 });
    const requests = [];
    await page.route('**/users/*/repos?*', (route) => {
      requests.push(route.request().url());
      return route.fulfill({ json: [{ id: 1, name: 'anvil' }] });
    });

    const release = await holdScripts(page);
    await open(page, `${addressOf(host, 'localhost')}/?user=ada`);
    await expect.poll(() => requests).toHaveLength(1);
    release();

    await expect(page.getByRole('heading', { name: 'anvil' })).toBeVisible();
    expect(requests).toHaveLength(1);
    host.close();
  });
});

test.describe('pages that Node and a browser could render differently', () => {
  test.use({ timezoneId: 'Asia/Tokyo' });

  const IMPORTS = `import { lazy, Suspense, useInsertionEffect } from 'react';
    import { FormattedDate, FormattedMessage, FormattedNumber, FormattedRelativeTime } from 'react-intl';
    import { useLocation } from 'react-router-dom';
    const at = Date.UTC(2024, 0, 15, 20, 30);`;
  const show = (jsx, before = '') =>
    `${IMPORTS} ${before}; export default function Trial() { return <p id="trial">${jsx}</p>; }`;

  const MISMATCHES = {
    clock: show('{Date.now()}'),
    coin: show("{Math.random() < 0.5 ? 'heads' : 'tails'}"),
    'typeof-window': show('<i title={typeof window} />'),
    zone: show('{new Date(at).getDate()}'),
    locale: show('{(1234.5).toLocaleString()}'),
  };
  const PAGES = {
    ...MISMATCHES,
    formats: show(`<FormattedDate value={at} />, <FormattedNumber value={1234.5} />,{' '}
      <FormattedMessage id="trial" defaultMessage="at {at, time, short}" values={{ at }} />,{' '}
      <FormattedRelativeTime value={Math.round((at - Date.now()) / 1000)} />`),
    suppressed: show('<i suppressHydrationWarning>{Date.now()}</i>'),
    query: show("{useLocation().search || 'none'}"),
    lazy: show(
      '<Suspense><Lazy /></Suspense>',
      "const Lazy = lazy(async () => ({ default: () => 'late' }))",
    ),
    kit: show(
      '<Kit />',
      `function Kit() {
        useInsertionEffect(() => document.head.insertAdjacentHTML('beforeend', '<style>.kit{color:red}</style>'));
        return <i className="kit" />;
      }`,
    ),
    top: show('{width}', "import { width } from './width'"),
    'opted-out': show('{width}', "import { width } from './width'"),
  };

  let project;
  let server;
  let warnings;
  const build = () => runScript('internals/scripts/build.ts', { cwd: project });
  const built = (name) => readFileSync(path.join(project, 'build', name), 'utf8');
  const warningFor = (name) => warnings.find((text) => text.startsWith(`/${name} `));

  function addRoutes(before = '') {
    const routes = Object.keys(PAGES).map(
      (name) => `{ path: '/${name}', colours: schemes.paper, prerender: ${name !== 'opted-out'},
        component: loadable(() => import('./trial/${name}')) }`,
    );
    writeFiles(project, {
      'app/features.ts': `${before}
        import { schemes } from 'components/Layout/schemes';
        import loadable from 'utils/loadable';
        export const features = [{ routes: [${routes.join()},
          { path: '/:other', colours: schemes.paper, component: () => window.name }] }];`,
    });
  }

  test.beforeAll(async () => {
    project = copyProject();
    writeFiles(path.join(project, 'app/trial'), {
      ...Object.fromEntries(Object.entries(PAGES).map(([name, code]) => [`${name}.tsx`, code])),
      'width.ts': 'export const width = window.innerWidth;',
    });
    addRoutes();
    warnings = (await build()).stderr.split('Warning: ');
    server = await startScript('server/index.ts', { cwd: project });
  });

  test.afterAll(async () => {
    await server?.stop();
    rmSync(project, { recursive: true, force: true });
  });

  test('react-intl’s values become the visitor’s own, in the same elements', async ({ page }) => {
    // As a browser with other locale data would.
    await page.addInitScript(() => {
      Intl.NumberFormat = new Proxy(Intl.NumberFormat, {
        construct: (Format, [, options]) => new Format('fr', options),
      });
    });
    const release = await holdScripts(page);
    await open(page, `${server.url}/formats`);
    const trial = page.locator('#trial');
    await expect(trial).toHaveText(/^1\/15\/2024, 1,234.5, at 8:30\sPM, [\d,]+ seconds ago$/);
    const element = await trial.elementHandle();
    release();

    await expect(trial).toHaveText(/^1\/16\/2024, 1\s234,5, at 5:30\sAM, [\d,]+ seconds ago$/);
    expect(await element.evaluate(({ isConnected }) => isConnected)).toBe(true);
  });

  test('the build names each route at fault and no other, and visitors get no error', async ({
    page,
  }) => {
    for (const name of Object.keys(MISMATCHES)) {
      expect(warningFor(name)).toMatch(/hydration mismatch in <Trial>.*Server: .*Client: /);
    }
    expect(warningFor('top')).toMatch(/app\/trial\/width\.ts.*window is not.*`prerender: false`/s);
    expect(warningFor('lazy')).toContain('Use `loadable`');
    expect(warningFor('kit')).toContain('"kit"');
    expect(built('404.html')).toContain('<noscript>');
    expect(built('kit/index.html')).not.toContain('id="trial"');
    expect(['formats', 'suppressed', 'query', 'opted-out', '404'].filter(warningFor)).toEqual([]);

    const texts = {
      zone: '16',
      'query?a=1': '?a=1',
      lazy: 'late',
      top: '1280',
      'opted-out': '1280',
    };
    for (const [name, text] of Object.entries(texts)) {
      await page.goto(`${server.url}/${name}`);
      await expect(page.locator('#trial')).toHaveText(text);
    }
  });

  test('without the update notice, the worker is one that removes itself', () => {
    expect(built('sw.js')).toContain('registration.unregister()');
  });

  test('a feature that reads `window` is named too, and leaves every page to the browser', async () => {
    addRoutes("import './trial/width';");
    const { stderr } = await build();
    expect(stderr).toMatch(
      /No route is prerendered \(\/clock, .*app\/trial\/width\.ts.*window is not/,
    );
    expect(JSON.parse(built('site.json')).routes).toHaveLength(Object.keys(PAGES).length + 1);
  });
});
