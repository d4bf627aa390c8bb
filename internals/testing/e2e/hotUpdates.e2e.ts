import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { copyProject, startScript } from '../processes';
import { expect, menu, rows, test, usernameBox } from './fixtures';

let project;
let server;

test.beforeAll(async ({ github }) => {
  project = copyProject();
  server = await startScript('server/index.ts', {
    args: ['--dev'],
    cwd: project,
    env: { GITHUB_API_URL: github.url },
  });
});

test.afterAll(async () => {
  await server?.stop();
  rmSync(project, { recursive: true, force: true });
});

function edit(name, from, to) {
  const file = path.join(project, 'app', name);
  const text = readFileSync(file, 'utf8');
  expect(text).toContain(from);
  writeFileSync(file, text.replace(from, to));
}

test('edits take effect with no reload and the same state', async ({ page }) => {
  await page.goto(`${server.url}/?user=has-3`);
  await expect(rows(page)).toHaveCount(3, { timeout: 90_000 });
  await usernameBox(page).fill('half typed');
  const interruptions = [];
  page.on('load', () => interruptions.push('reload'));
  page.on('request', (request) => request.url().includes('/repos') && interruptions.push('fetch'));

  await test.step('the layout, which exports more than components', async () => {
    edit('components/Layout/index.tsx', '<header ', '<header title="new bar" ');
    await expect(page.getByTitle('new bar')).toBeVisible();
  });

  await test.step('a component', async () => {
    edit('containers/HomePage/RepoList/Row.tsx', '<h3>', '<h3 title="edited">');
    await expect(page.getByTitle('edited')).toHaveCount(3);
  });

  await test.step('a stylesheet', async () => {
    edit('containers/HomePage/RepoList/styles.module.css', '.row {', '.row { order: 7;');
    await expect(rows(page).first()).toHaveCSS('order', '7');
  });

  await test.step('a saga', async () => {
    const start = 'function* homeSaga() {';
    edit('containers/HomePage/saga.ts', start, `${start} document.body.id = 'saga';`);
    await expect(page.locator('body')).toHaveId('saga');
  });

  await test.step('a reducer', async () => {
    edit('containers/HomePage/reducer.ts', "'filter', action.filter", "'filter', ' '");
    await expect(async () => {
      await page.getByLabel('Filter').fill('');
      await page.getByLabel('Filter').fill('a');
      await expect(page.getByLabel('Filter')).toHaveValue(' ', { timeout: 100 });
    }).toPass();
  });

  await test.step('a reducer that the whole app uses', async () => {
    edit('containers/Nav/reducer.ts', '...schemes.nav', '...schemes.grounded');
    await expect(async () => {
      await menu(page).click();
      const tone = await page.locator('[data-heading]').getAttribute('data-heading');
      await menu(page).click();
      expect(tone).toBe('dark');
    }).toPass();
  });

  await test.step('an English message', async () => {
    edit('containers/HomePage/messages.ts', 'See what people build', 'Edited in English');
    await expect(page.getByRole('heading', { name: 'Edited in English' })).toBeVisible();
  });

  await test.step('a translation', async () => {
    await page.getByRole('combobox', { name: 'Language' }).selectOption('de');
    await expect(page.getByRole('heading', { name: 'Sieh, was andere bauen' })).toBeVisible();
    edit('translations/de.json', 'Sieh, was andere bauen', 'Geändert');
    await expect(page.getByRole('heading', { name: 'Geändert' })).toBeVisible();
  });

  await expect(page.getByLabel('GitHub-Benutzername')).toHaveValue('half typed');
  await expect(page.getByTitle('edited')).toHaveCount(3);
  expect(interruptions).toEqual([]);
});
