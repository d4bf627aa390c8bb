import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, mergeTests, type Page } from '@playwright/test';
import { startScript, type Running } from '../processes';

export { expect };

interface Servers {
  siteEnv: Record<string, string>;
  /** The production server, with the build that `npm run test:e2e` has just made. */
  site: Running;
}

const withSite = base.extend<{ problems: string[] }, Servers>({
  siteEnv: [{}, { scope: 'worker' }],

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
      const problems: string[] = [];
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

// @example-start
const withGitHub = base.extend<object, { github: Running; siteEnv: Servers['siteEnv'] }>({
  github: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it.
    async ({}, use) => {
      const github = await startScript('internals/mocks/serve.ts');
      await use(github);
      await github.stop();
    },
    { scope: 'worker' },
  ],

  siteEnv: [
    async ({ github }, use) => {
      await use({ GITHUB_API_URL: github.url });
    },
    { scope: 'worker' },
  ],
});
// @example-end

export const test = mergeTests(
  // A later entry's fixtures win over an earlier one's.
  withSite,
  withGitHub, // @example
);

export async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page })
    .options({ rules: { 'target-size': { enabled: true } } })
    .analyze();
  expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
}

export const menu = (page: Page) => page.getByRole('button', { name: 'Menu' });

// @example-start
export const usernameBox = (page: Page) => page.getByRole('textbox', { name: 'GitHub username' });

export const rows = (page: Page) =>
  page.getByRole('list', { name: 'Repositories' }).getByRole('listitem');

export async function search(page: Page, name: string) {
  await usernameBox(page).fill(name);
  await usernameBox(page).press('Enter');
}
// @example-end
