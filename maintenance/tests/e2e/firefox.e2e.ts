import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import puppeteer from 'puppeteer-core';
import { expect, test } from 'testing/e2e/fixtures';

function findFirefox() {
  const { FIREFOX_PATH, PATH = '' } = process.env;
  const onPath = ['firefox-esr', 'firefox'].flatMap((name) =>
    PATH.split(path.delimiter).map((folder) => path.join(folder, name)),
  );
  const found = (FIREFOX_PATH ? [FIREFOX_PATH] : onPath).find((file) => existsSync(file));
  if (!found) throw new Error('No Firefox was found. Install it, or set FIREFOX_PATH to it.');
  return found;
}

/** Those that Puppeteer's own profile leaves on. */
const NO_BACKGROUND_SERVICES = {
  'app.normandy.enabled': false,
  'browser.region.network.url': '',
  'browser.region.update.enabled': false,
  'browser.topsites.contile.enabled': false,
  'dom.push.connection.enabled': false,
  'extensions.blocklist.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
};

/** The installed Firefox, over WebDriver BiDi. Playwright can drive only a patched build of its own. */
async function launchFirefox() {
  const executablePath = findFirefox();
  // All but localhost goes to a proxy that hangs up, so that nothing can reach a real service.
  const deadEnd = createServer((socket) => socket.destroy())
    .listen(0, '127.0.0.1')
    .unref();
  await once(deadEnd, 'listening');
  const { port } = deadEnd.address();

  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    // Without it, a released Firefox ignores `services.settings.server`.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
    extraPrefsFirefox: {
      ...NO_BACKGROUND_SERVICES,
      'intl.accept_languages': 'en-US',
      'network.proxy.type': 1,
      'network.proxy.http': '127.0.0.1',
      'network.proxy.http_port': port,
      'network.proxy.ssl': '127.0.0.1',
      'network.proxy.ssl_port': port,
      'network.proxy.allow_bypass': false,
      'network.proxy.failover_direct': false,
    },
  });
  return browser.once('disconnected', () => void deadEnd.close());
}

let firefox;
test.beforeAll(async () => {
  firefox = await launchFirefox();
});
test.afterAll(() => firefox?.close());

test('search, the nav, a language, an account and a reload work in Firefox', async ({ site }) => {
  const page = await firefox.newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));

  const live = () => page.waitForSelector('html[data-live]');
  const press = (name) =>
    page
      .locator(
        `::-p-xpath(//*[self::a or self::button][normalize-space()="${name}" or @aria-label="${name}"])`,
      )
      // Puppeteer checks that with `new Function`, which the page's policy forbids.
      .setWaitForEnabled(false)
      .click();
  const rows = () => page.$$eval('[role=list] [role=listitem]', (all) => all.length);
  const text = () => page.$eval('body', (body) => body.innerText);
  const colours = () =>
    page.$$eval('header, header a svg, footer', (all) =>
      all.map((one) => getComputedStyle(one).color).join(),
    );

  await test.step('search', async () => {
    await page.goto(site.url);
    await live();
    await page.type('input[name=user]', 'has-60');
    await page.keyboard.press('Enter');
    await expect.poll(rows).toBe(60);
  });

  await test.step('the nav’s colours, and Back', async () => {
    const home = await colours();
    await page.evaluate(() => window.scrollTo(0, 1500));
    await press('Menu');
    await expect.poll(colours).not.toBe(home);
    await page.keyboard.press('Escape');
    await expect.poll(colours).toBe(home);

    await press('Menu');
    await press('Features');
    await expect.poll(() => page.title()).toMatch(/^Features/);
    expect(await colours()).not.toBe(home);
    await page.evaluate(() => window.history.back());
    await expect.poll(colours).toBe(home);
    await expect.poll(() => page.evaluate(() => Math.round(window.scrollY))).toBe(1500);
  });

  await test.step('a new account, and signing in to it', async () => {
    async function submit() {
      await page.waitForSelector('input[name=email]');
      await page.type('input[name=email]', 'firefox@example.test');
      await page.type('input[name=password]', 'correct horse');
      await page.keyboard.press('Enter');
      await press('Account');
      await expect.poll(text).toContain('firefox@example.test');
    }
    await press('Sign in');
    await press('Create an account');
    await submit();
    await press('Sign out');
    await press('Sign in');
    await submit();
  });

  await test.step('the language, the search and the session outlast a reload', async () => {
    await page.goto(`${site.url}/?user=has-60`);
    await live();
    await page.select('select:has([value=de])', 'de');
    await expect.poll(text).toContain('60 Repositorys');
    await page.reload();
    await live();
    await expect.poll(text).toContain('60 Repositorys');
    await press('Konto');
    await expect.poll(text).toContain('firefox@example.test');
  });

  expect(problems).toEqual([]);
});
