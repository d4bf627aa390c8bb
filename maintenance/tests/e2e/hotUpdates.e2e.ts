import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, menu, rows, test, usernameBox } from 'testing/e2e/fixtures';
import { copyProject, startScript } from 'testing/processes';
import { write } from '../projects';

let project;
let server;

function edit(name, from, to) {
  const file = path.join(project, 'app', name);
  const text = readFileSync(file, 'utf8');
  expect(text).toContain(from);
  writeFileSync(file, text.replace(from, to));
}

async function editsToTheApp({ page }) {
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
}

async function editsToTheServer({ page, problems }) {
  const ping = async () =>
    (await page.request.get(`${server.url}/api/ping`, { maxRetries: 3 })).json();
  const overlay = page.frameLocator('iframe').getByText(/server has stopped.*api\/index\.ts:\d+/s);
  await page.goto(server.url);
  await expect(page.locator('html')).toHaveAttribute('data-live');
  await usernameBox(page).fill('half typed');

  await test.step('a route', async () => {
    edit('../server/api/index.ts', '{ version });', '{ version, edit: 1 });');
    await expect.poll(ping).toMatchObject({ edit: 1 });
  });

  await test.step('a syntax error, which the terminal, the page and the API show', async () => {
    edit('../server/api/index.ts', 'edit: 1', 'edit: :');
    await expect(overlay).toBeVisible();
    expect(server.output()).toMatch(/api\/index\.ts:\d+/);
    expect(await ping()).toEqual({ code: 'stopped', message: expect.stringContaining('index.ts') });

    const opened = await page.context().newPage();
    await opened.goto(server.url);
    await expect(opened.getByRole('alert')).toContainText('index.ts');
    edit('../server/api/index.ts', 'edit: :', 'edit: 2');
    await expect(usernameBox(opened)).toBeVisible();
    await opened.close();
    await expect(page.locator('iframe')).toHaveCount(0);
    expect(await ping()).toMatchObject({ edit: 2 });
  });

  await test.step('hot updates go on, in the same page', async () => {
    edit('containers/HomePage/index.tsx', 'placeholder="octocat"', 'placeholder="edited"');
    await expect(page.getByPlaceholder('edited')).toHaveValue('half typed');
    expect(server.output()).not.toContain('the compiler');
  });

  await test.step('a mistake in .env, and then a setting', async () => {
    write(project, '.env', 'BASE_PATH=not a path');
    await expect(page.frameLocator('iframe').getByText('BASE_PATH must be')).toBeVisible();
    write(project, '.env', 'PUBLIC_GREETING=hello');
    await expect.poll(() => page.locator('#settings').textContent()).toContain('hello');
  });
  expect(problems.splice(0).filter((text) => !text.startsWith('[webpack-dev'))).toEqual([]);
}

for (const bundler of ['webpack', 'rspack']) {
  test.describe(`with ${bundler}`, () => {
    test.beforeAll(async ({ github }) => {
      project = copyProject();
      write(project, 'bedplate.config.ts', `export default { bundler: '${bundler}' };`);
      const env = { GITHUB_API_URL: github.url };
      server = await startScript('server/index.ts', { args: ['--dev'], cwd: project, env });
    });

    test.afterAll(async () => {
      await server?.stop();
      rmSync(project, { recursive: true, force: true });
    });

    test('edits take effect with no reload and the same state', editsToTheApp);
    test('edits to the server and to .env take effect by themselves', editsToTheServer);
  });
}
