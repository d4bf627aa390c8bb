// Follows the course as its reader does. The steps come from the chapters themselves.
import { rmSync } from 'node:fs';
import path from 'node:path';
import { expect, menu, rows, search, test, usernameBox } from 'testing/e2e/fixtures';
import { startScript } from 'testing/processes';
import { ROOT } from '../../../internals/paths';
import { has, read, removeFolders, run, write } from '../projects';
import { cloneProject, createReader } from './course/reader';
import { installDevTools, screenOf } from './course/screen';

const { version } = JSON.parse(read(ROOT, 'package.json'));
const LOCATION_CHANGE = '@@router/LOCATION_CHANGE';

let project;
let reader;
let server;

test.describe.configure({ mode: 'serial', timeout: 600_000 });

// The clone has a development server of its own, so the production one need not start.
test.use({ baseURL: '' });

test.beforeAll(async ({ github }) => {
  test.setTimeout(600_000);
  project = await cloneProject();
  reader = createReader(project, path.join(project, 'stages'));
  const env = { GITHUB_API_URL: github.url };
  server = await startScript('internals/development/index.ts', { cwd: project, env });
});

test.afterAll(async () => {
  await server?.stop();
  removeFolders();
});

/** Leaves the app first, because a hot update would race with the next visit. */
async function follow(page, number, until?) {
  await page.goto('about:blank');
  await reader.follow(number, until);
}

test('1. The loop', async ({ page }) => {
  const { button, check, list, entries, inBar, visit, openPanel, expectEntry } = screenOf(
    page,
    server.url,
  );
  await installDevTools(page);
  await follow(page, 1, 'Ask the server');
  await visit('/');
  await openPanel();
  await button('Check (0)').click();
  await button('Check (1)').click();
  await expect(entries('myVersion/CHECK_VERSION')).toHaveCount(2);
  await expect(list('Changes in state')).toHaveText(/myVersion.checks\s*1 → 2/);
  await entries('myVersion/CHECK_VERSION').first().click();
  await expect(page.getByText(/^Check \(/).filter({ visible: true })).toHaveText('Check (1)');
  await button('Back to now').click();
  await expect(check).toHaveText('Check (2)');
  expect(await page.evaluate(() => window.sentToDevTools)).toContainEqual({
    action: { type: 'myVersion/CHECK_VERSION' },
    state: expect.objectContaining({ myVersion: { checks: 2 } }),
  });

  await follow(page, 1, 'A route of your own');
  await visit('/', async () => {
    await openPanel();
    await check.click();
    await expect(inBar(version)).toBeVisible();
  });
  await expect(entries('myVersion/')).toHaveText([/CHECK_VERSION/, /VERSION_LOADED/]);
  await expect(list('Changes in state')).toContainText('myVersion.checks');
  await expect(list('Saga effects')).toContainText(
    /takeEvery.*fork fetchVersion.*call send.*put myVersion\/VERSION_LOADED/,
  );
  await expect(list('The loop')).toHaveText(/Reducer.*Saga/);
  await expect(list('The loop').getByRole('img', { name: 'reached' })).toHaveCount(6);
  await expectEntry('VERSION_LOADED', { Payload: version, 'Changes in': 'myVersion.version' });

  await follow(page, 1);
  await visit('/', async () => {
    await check.click();
    await expect(inBar(process.version)).toBeVisible();
  });
});

test('2 and 3. Containers, and a first test', async ({ page }) => {
  const { check, list, entries, inBar, visit, openPanel } = screenOf(page, server.url);
  for (const number of [2, 3]) await follow(page, number);
  await visit('/');
  await check.click();
  await expect(inBar(process.version)).toBeVisible();
  await expect(check).toHaveText('Check (1)');

  await openPanel();
  await usernameBox(page).pressSequentially('ada');
  await expect(entries('home/CHANGE_USERNAME')).toHaveCount(3);
  await expect(list('Changes in state')).toContainText('home.username');
});

test('4. Immutable and reselect', async ({ page }) => {
  const { button, check, list, entries, repos, visit, openPanel } = screenOf(page, server.url);
  const selectors = list('Selectors that').getByRole('listitem');
  await follow(page, 4);
  await visit('/my-repos', () => expect(repos).toHaveText([/bearing/, /camshaft/, /anvil/]));
  await openPanel();

  await button('Hide').last().click();
  await expect(selectors).toHaveText(['selectByStars', 'selectMatching']);
  await page.getByLabel('Filter').pressSequentially('cam');
  await expect(repos).toHaveText([/camshaft/]);
  await expect(selectors).toHaveText(['selectMatching']);
  await check.click();
  await expect(entries('VERSION_LOADED')).toHaveCount(1);
  await expect(selectors).toHaveCount(0);
});

test('5. Sagas', async ({ page, problems }) => {
  const { entries, repos, visit, openPanel, expectEntry, searchFor } = screenOf(page, server.url);
  await follow(page, 5, 'When the request fails');
  await visit('/my-repos', () => expect(page.getByLabel('User')).toBeVisible());
  await openPanel();
  await searchFor('octocat');
  await expect(repos).toHaveCount(12);
  await expectEntry('myRepos/SEARCH', {
    'Saga effects': /call getRepos.*put myRepos\/REPOS_LOADED/,
  });

  await searchFor('no such user');
  await expect.poll(() => problems.join()).toContain('GitHub answered with status 404.');
  await expect(page.getByRole('main').getByText('Loading…')).toBeVisible();
  // The watcher outlives its worker's error.
  await searchFor('octocat');
  await expect(repos).toHaveCount(12);

  await follow(page, 5);
  problems.length = 0;
  await visit('/my-repos');
  await openPanel();
  await searchFor('no such user');
  await expect(page.getByRole('main').getByRole('alert')).toContainText('404');
  await expect(entries('myRepos/REPOS_FAILED')).toHaveCount(1);
});

test('6. Saga patterns', async ({ page }) => {
  const { entries, repos, visit, openPanel, expectEntry, searchFor } = screenOf(page, server.url);
  await follow(page, 6);
  await visit('/my-repos', () => expect(repos).toHaveCount(12));
  await openPanel();
  await searchFor('octocat, reduxjs');
  await expect(repos).toHaveCount(24);
  await expectEntry('myRepos/SEARCH', {
    'Saga effects': /race\s*call getAll\s*all\s*(call getRepos\s*){2}delay\s*cancelled/,
  });

  await page.route('**/users/slow/**', () => {});
  await searchFor('slow');
  await searchFor('slow');
  await expect(entries('myRepos/SEARCH cancelled')).toHaveCount(1);
  await expect(page.getByRole('main').getByRole('alert')).toContainText('GitHub took too long.');
});

test('7. Injection', async ({ page }) => {
  const { entries, repos, visit, openPanel, expectEntry } = screenOf(page, server.url);
  const chunks = () =>
    page.evaluate(() => performance.getEntries().filter(({ name }) => name.includes('MyRepos')));
  await follow(page, 7);
  await visit('/my-repos', async () => {
    await expect(repos).toHaveCount(12);
    expect(await chunks()).not.toEqual([]);
  });

  await visit('/');
  await openPanel();
  const signIn = page.getByRole('banner').getByRole('link', { name: 'Sign in' });
  await signIn.click();
  await expect(entries('login/OPEN_FORM')).not.toHaveCount(0);
  const injections = await entries('store/REDUCER_INJECTED').count();
  await expectEntry('store/REDUCER_INJECTED', { Payload: 'login' });
  await page.goBack();
  await signIn.click();
  await expect(page.getByRole('textbox', { name: 'Email' })).toBeVisible();
  await expect(entries('store/REDUCER_INJECTED')).toHaveCount(injections);
  expect(await chunks()).toEqual([]);
});

test('8. The router', async ({ page }) => {
  const { entries, repos, visit, openPanel, expectEntry, searchFor } = screenOf(page, server.url);
  await follow(page, 8);
  await visit('/my-repos?user=has-3', () => expect(repos).toHaveCount(3));

  await visit('/my-repos', () => expect(repos.first()).toContainText('octocat/'));
  await openPanel();
  await searchFor('reduxjs');
  await expect(page).toHaveURL(/\?user=reduxjs$/);
  await expect(repos.first()).toContainText('reduxjs/');
  await expect(entries(/LOCATION_CHANGE|myRepos\/SEARCH/)).toHaveText([/LOCATION/, /SEARCH/]);
  await expectEntry(LOCATION_CHANGE, { Payload: 'PUSH' });
  await page.goBack();
  await expect(repos.first()).toContainText('octocat/');
  await expectEntry(LOCATION_CHANGE, { Payload: 'POP' });
});

test('9. Snapshots', async ({ page, problems }) => {
  const { button, check, inBar, repos, visit, openPanel, expectEntry } = screenOf(page, server.url);
  await follow(page, 9, 'Cause an error');
  await visit('/my-repos', async () => {
    await button('Hide').first().click();
    await expect(button('Show all again')).toBeVisible();
  });
  await button('Hide').first().click();
  await expect(repos).toHaveCount(10);
  await button('Show all again').click();
  await expect(repos).toHaveCount(12);

  await openPanel();
  await menu(page).click();
  await menu(page).click();
  await expectEntry('ui/TAKE_UI_SNAPSHOT', { 'Changes in state': 'ui.uiSnapshot' });
  await expectEntry('ui/OPEN_NAV', { 'Changes in state': 'IsLight' });
  await expectEntry('ui/APPLY_UI_SNAPSHOT', { 'Changes in state': 'IsLight' });
  expect(problems).toEqual([]);

  await follow(page, 9, 'Load the report');
  await visit('/', async () => {
    await search(page, 'octocat');
    await expect(rows(page)).toHaveCount(12);
    await check.click();
    await expect(page.getByText('Something went wrong')).toBeVisible({ timeout: 5000 });
  });
  const download = page.waitForEvent('download');
  await button('Download report').click();
  const report = await (await download).path();

  await follow(page, 9);
  await visit('/', async () => {
    await page.getByLabel('Error report').setInputFiles(report);
    await expect(inBar(process.version)).toBeVisible({ timeout: 5000 });
  });
  await expect(usernameBox(page)).toHaveValue('octocat');
  expect(problems.splice(0).join()).toContain('A bug on purpose');
});

test('10 and 11. Component tests, languages and styles', async ({ page }) => {
  const { button, entries, inBar, visit, openPanel } = screenOf(page, server.url);
  await follow(page, 10);
  await follow(page, 11, 'Check it all');
  await visit('/');
  await openPanel();
  await page.getByLabel('Theme').selectOption('dark');
  await expect(entries('theme/CHANGE_THEME')).toHaveCount(1);
  await page.getByRole('combobox', { name: 'Language' }).selectOption('de');
  await button('Prüfen (0)').click();
  await expect(inBar(process.version)).toHaveCSS('margin-left', '8px');
  await expect(page.getByRole('complementary')).toContainText(
    /language\/CHANGE_LOCALE.*language\/LOCALE_LOADED/,
  );
});

test('no section leaves a type error, and no exercise or solution has one', async () => {
  await server.stop();
  const config = {
    extends: '../exercises/tsconfig.json',
    include: ['.', '../exercises/??-*/*'],
    exclude: ['**/tests'],
  };
  write(project, 'stages/tsconfig.json', JSON.stringify(config));
  const tsc = (...flags) => run(project, 'npx', 'tsc', '--project', 'stages', ...flags);
  await tsc();
  expect(await tsc('--listFilesOnly')).toContain(
    'stages/1-A-button-that-counts/MyVersion/index.tsx',
  );
  rmSync(path.join(project, 'stages'), { recursive: true });
});

test('the finished clone passes npm test, and builds', async () => {
  test.setTimeout(1_800_000);
  expect(reader.stepsLeft().map(({ text }) => text)).toEqual(
    expect.arrayContaining(['npm test\n', 'npm run build\n']),
  );
  await reader.follow(11);
  expect(reader.stepsLeft()).toEqual([]);
  expect(has(project, 'build/index.html')).toBe(true);
});
