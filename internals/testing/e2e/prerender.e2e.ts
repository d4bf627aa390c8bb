import express from 'express';
import { addressOf, listen } from '../../../server/listen';
import { BUILD } from '../../paths';
import { expect, menu, rows, test, usernameBox } from './fixtures';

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

const open = (page, path) => page.goto(path, { waitUntil: 'commit' });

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
});
