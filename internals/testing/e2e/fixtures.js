// JavaScript, because Playwright compiles nothing that lies in a node_modules.
const { AxeBuilder } = require('@axe-core/playwright');
const { test: base, expect } = require('@playwright/test');
const { startScript } = require('../processes');

const test = base.extend({
  siteEnv: [{}, { scope: 'worker' }],

  /** The production server, with the build that `npm run test:e2e` has just made. */
  site: [
    async ({ siteEnv }, use) => {
      const site = await startScript('server/index.ts', { env: siteEnv });
      await use(site);
      await site.stop();
    },
    { scope: 'worker' },
  ],

  baseURL: ({ site }, use) => use(site.url),

  /** What the page printed or threw. Whatever is left in it at the end fails the test. */
  problems: [
    async ({ page }, use) => {
      const problems = [];
      page.on('pageerror', (error) => problems.push(error.message));
      page.on('console', (message) => {
        // The browser itself logs every failed request, also those that a test asks for.
        const isOwn = !message.text().startsWith('Failed to load resource');
        if (isOwn && ['error', 'warning'].includes(message.type())) problems.push(message.text());
      });
      await use(problems);
      expect(problems).toEqual([]);
    },
    { auto: true },
  ],
});

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page })
    .options({ rules: { 'target-size': { enabled: true } } })
    .analyze();
  expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
}

const menu = (page) => page.getByRole('button', { name: 'Menu' });

module.exports = { expect, test, expectAccessible, menu };
