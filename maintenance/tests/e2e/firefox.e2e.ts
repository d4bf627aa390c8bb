import { existsSync } from 'node:fs';
import path from 'node:path';
import puppeteer from 'puppeteer-core';
import { expect, test } from 'testing/e2e/fixtures';
import { startDeadEnd } from './smoke/deadEnd';
import { tour } from './smoke/tour';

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

/** The installed Firefox, over WebDriver BiDi. */
async function launchFirefox() {
  const executablePath = findFirefox();
  const { port, close } = await startDeadEnd();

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
  return browser.once('disconnected', close);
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

  const tab = {
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    evaluate: (script) => page.evaluate(script),
    // Puppeteer checks for "enabled" with `new Function`, which the page's policy forbids.
    click: (xpath) => page.locator(`::-p-xpath(${xpath})`).setWaitForEnabled(false).click(),
    type: async (selector, text) => (await page.waitForSelector(selector)).type(text),
    select: (selector, value) => page.select(selector, value),
    pressKey: (key) => page.keyboard.press(key),
  };
  await tour(tab, site.url);
  expect(problems).toEqual([]);
});
