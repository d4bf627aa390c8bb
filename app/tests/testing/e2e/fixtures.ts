// What `testing/e2e/fixtures` means in this project: the toolchain's, with a stand-in for GitHub.
import { test as base } from '@bedplate/toolchain/testing/e2e/fixtures';
import { startScript } from 'testing/processes';

export { expect, expectAccessible, menu } from '@bedplate/toolchain/testing/e2e/fixtures';

export const test = base.extend({
  github: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it.
    async ({}, use) => {
      const github = await startScript('app/tests/testing/github/serve.ts');
      await use(github);
      await github.stop();
    },
    { scope: 'worker' },
  ],

  siteEnv: [({ github }, use) => use({ GITHUB_API_URL: github.url }), { scope: 'worker' }],
});

export const usernameBox = (page) => page.getByRole('textbox', { name: 'GitHub username' });

export const rows = (page) =>
  page.getByRole('list', { name: 'Repositories' }).getByRole('listitem');

export async function search(page, name) {
  await usernameBox(page).fill(name);
  await usernameBox(page).press('Enter');
}
