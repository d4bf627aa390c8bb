// Follows the course as its reader does. The steps come from the chapters themselves.
import { exec } from 'node:child_process';
import { cpSync, readdirSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, menu, rows, search, test, usernameBox } from 'testing/e2e/fixtures';
import { copyProject, startScript } from 'testing/processes';
import { ROOT } from '../../../internals/paths';
import { readText } from '../../lessons/markdown';
import { applyDiff, readSteps } from '../../lessons/steps';
import { has, read, write } from '../projects';

const LESSONS = path.join(ROOT, 'docs/lessons');
const chapters = readdirSync(LESSONS)
  .filter((name) => /^\d/.test(name))
  .sort()
  .map((name) => readSteps(readText(path.join(LESSONS, name))));
const { version } = JSON.parse(read(ROOT, 'package.json'));
const isExercise = ({ text }) => text.startsWith('npm run exercise');

let project;
let server;
let printed = '';
/** Listings that a later chapter has replaced, by file. */
const replaced = new Map();

// In CI, Jest would write no new snapshot.
const env = { ...process.env, CI: 'false', FORCE_COLOR: '0' };
const shell = (command) =>
  new Promise((resolve) => {
    exec(command, { cwd: project, env, maxBuffer: Infinity }, (error, stdout, stderr) =>
      resolve({ fails: Boolean(error), output: stdout + stderr }),
    );
  });

async function run(command, shouldFail = false) {
  const { fails, output } = await shell(command);
  expect(fails, `${command}\n${output}`).toBe(shouldFail);
  return output;
}

const squeeze = (text) => text.replace(/\s+/g, ' ').trim();

async function take(step) {
  const { kind, file, text } = step;
  if (kind === 'write' && has(project, file)) replaced.set(file, read(project, file));
  if (kind === 'write') write(project, file, text);
  if (kind === 'edit') write(project, file, applyDiff(read(project, file), text));
  if (kind === 'run' && !isExercise(step)) printed = await run(text, step.fails);
  for (const line of kind === 'output' ? text.split('\n') : []) {
    expect(squeeze(printed)).toContain(squeeze(line));
  }
}

/** Takes a chapter's remaining steps, or those before the section `until`. */
async function follow(page, number, until?) {
  // A hot update would race with the next visit.
  await page.goto('about:blank');
  const steps = chapters[number - 1];
  while (steps.length > 0 && steps[0].section !== until) await take(steps.shift());
}

function controlsOf(page) {
  const button = (name) => page.getByRole('button', { name, exact: true });
  const panel = page.getByRole('complementary', { name: 'How it works' });
  const list = (name) => panel.getByRole('list', { name });
  const entries = (type) => list('Actions').getByRole('button', { name: type });

  async function visit(url = '/') {
    await page.goto(server.url + url);
    await expect(button('Check')).toBeVisible({ timeout: 90_000 });
  }

  async function openPanel(url?) {
    await visit(url);
    if (url) await expect(rows(page)).toHaveCount(12);
    await button('How it works').click();
    await expect(panel).toBeFocused();
  }

  /** Picks the latest action of this type, checks its details, and returns to the present. */
  async function expectEntry(type, shown) {
    await entries(type).last().click();
    for (const [name, text] of Object.entries(shown)) {
      await expect(name === 'Payload' ? panel.locator('h4 + pre') : list(name)).toContainText(text);
    }
    await button('Back to now').click();
  }

  const myVersion = page.getByRole('banner').getByText(version, { exact: true });
  return { button, list, entries, visit, openPanel, expectEntry, myVersion };
}

test.describe.configure({ mode: 'serial', timeout: 600_000 });

// The copy has a development server of its own, so the production one need not start.
test.use({ baseURL: '' });

test.beforeAll(() => {
  project = copyProject();
});

test.afterAll(async () => {
  await server?.stop();
  rmSync(project, { recursive: true, force: true });
});

test('each exercise fails, and passes with its solution', async () => {
  const exercises = path.join(project, 'exercises');
  const folders = readdirSync(exercises)
    .filter((name) => /^\d/.test(name))
    .sort();
  expect(chapters.map((steps) => steps.find(isExercise)?.text)).toEqual(
    folders.map((name) => `npm run exercise ${parseInt(name, 10)}\n`),
  );

  // Solved copies beside the originals, so that one run of Jest does both.
  for (const name of folders) {
    const copy = path.join(exercises, `solved-${name}`);
    cpSync(path.join(exercises, name), copy, { recursive: true });
    for (const file of readdirSync(copy).filter((one) => one.startsWith('solution'))) {
      renameSync(path.join(copy, file), path.join(copy, file.replace('solution', 'exercise')));
    }
  }
  await run('npm run exercise -- --runInBand --json --outputFile=results.json', true);
  const { testResults } = JSON.parse(read(project, 'results.json'));

  for (const name of folders) {
    const [before, after] = [name, `solved-${name}`].map((folder) =>
      testResults.find((result) => result.name.split(path.sep).includes(folder)),
    );
    expect(after.status, after.message).toBe('passed');
    // Each task fails by itself, and not because the file cannot be loaded.
    expect(before.assertionResults.map(({ title, status }) => [title, status])).toEqual(
      after.assertionResults.map(({ title }) => [
        title,
        title.startsWith('accepts the right') ? 'passed' : 'failed',
      ]),
    );
  }

  const listed = await run('npm run --silent exercise 1 -- --listTests');
  expect(listed.trim()).toBe(path.join(exercises, '01-loop/tests/exercise.test.tsx'));
  expect(await run('npm run exercise 12', true)).toContain('from 1 to 11');
});

test('the chapters work as written, and the panel shows what they say', async ({
  page,
  github,
  problems,
}) => {
  const { button, list, entries, visit, openPanel, expectEntry, myVersion } = controlsOf(page);
  const LOCATION_CHANGE = '@@router/LOCATION_CHANGE';

  await test.step('1. The loop', async () => {
    await follow(page, 1);
    const options = { args: ['--dev'], cwd: project, env: { GITHUB_API_URL: github.url } };
    server = await startScript('server/index.ts', options);
    await openPanel();
    await button('Check').click();
    await expect(myVersion).toBeVisible();
    await expect(entries('myVersion/')).toHaveText([/CHECK_VERSION/, /VERSION_LOADED/]);
    await expect(list('Saga effects')).toContainText(/call.*put myVersion\/VERSION_LOADED/);
    await expect(list('Changes in state')).toBeHidden();
    await expect(list('The loop').getByRole('img', { name: 'reached' })).toHaveCount(6);
    await expectEntry('VERSION_LOADED', {
      Payload: version,
      'Changes in state': 'myVersion.version',
    });
    await entries('CHECK_VERSION').click();
    await expect(myVersion.filter({ visible: true })).toHaveCount(0);
  });

  await test.step('2 and 3. Containers, and a first test', async () => {
    for (const number of [2, 3]) await follow(page, number);
    await run('npm run build');
    await openPanel('/?user=octocat');
    await button('Check').click();
    await expect(myVersion).toBeVisible();
    await usernameBox(page).pressSequentially('ada');
    await expect(entries('home/CHANGE_USERNAME')).toHaveCount(3);
    await expect(list('Changes in state')).toContainText('home.username');
  });

  await test.step('4, 5, 6 and 8. Selectors, sagas and the router', async () => {
    await page.getByLabel('Sort by').selectOption('stars');
    await expectEntry(LOCATION_CHANGE, {
      Payload: 'REPLACE',
      'Selectors that': /selectSortedRepos.*selectReposInLanguage.*selectVisibleRepos/,
    });
    await page.getByRole('searchbox', { name: 'Filter' }).fill('anvil');
    await expect(entries(LOCATION_CHANGE)).toHaveCount(2);
    await entries(LOCATION_CHANGE).last().click();
    await expect(list('Selectors that')).toContainText('selectVisibleRepos');
    await expect(list('Selectors that')).not.toContainText('selectSortedRepos');
    await button('Back to now').click();

    await search(page, 'reduxjs');
    await expect(list('Saga effects')).toContainText(
      /put @@router\/CALL_HISTORY_METHOD.*call fetchRepos.*put home\/SEARCH_STARTED.*call listRepos.*put home\/REPOS_LOADED/,
    );
    await expectEntry(LOCATION_CHANGE, { Payload: 'PUSH' });
    await page.goBack();
    await expect(entries(LOCATION_CHANGE)).toHaveCount(4);
    await expectEntry(LOCATION_CHANGE, { Payload: 'POP' });

    await page.route('**/users/slow/**', () => {});
    await search(page, 'slow');
    await search(page, 'no such user');
    await expect(entries('home/LOAD_REPOS cancelled')).toHaveCount(1);
    await expect(entries('home/REPOS_FAILED')).toHaveCount(1);
  });

  await test.step('7. Injection', async () => {
    for (const number of [4, 5, 6, 7, 8]) await follow(page, number);
    const chunk = () => page.evaluate(() => performance.getEntries().map(({ name }) => name));
    // webpack may not have noticed the edit yet.
    await expect(async () => {
      await visit();
      expect(await chunk()).toContainEqual(expect.stringContaining('MyVersion'));
    }).toPass({ timeout: 60_000 });

    await button('How it works').click();
    await expect(list('The loop')).toBeVisible();
    const signIn = page.getByRole('banner').getByRole('link', { name: 'Sign in' });
    await signIn.click();
    await expect(entries('login/OPEN_FORM')).not.toHaveCount(0);
    const injections = await entries('store/REDUCER_INJECTED').count();
    await expectEntry('store/REDUCER_INJECTED', { Payload: 'login' });
    await page.goBack();
    await signIn.click();
    await expect(page.getByRole('textbox', { name: 'Email' })).toBeVisible();
    await expect(entries('store/REDUCER_INJECTED')).toHaveCount(injections);
  });

  await test.step('9. Snapshots', async () => {
    await menu(page).click();
    await menu(page).click();
    await expectEntry('ui/TAKE_UI_SNAPSHOT', { 'Changes in state': 'ui.uiSnapshot' });
    await expectEntry('ui/OPEN_NAV', { 'Changes in state': 'ui.logoIsLight' });
    await expectEntry('ui/APPLY_UI_SNAPSHOT', { 'Changes in state': 'ui.logoIsLight' });
    expect(problems).toEqual([]);

    await follow(page, 9, 'Load the report');
    await expect(async () => {
      await visit('/?user=octocat');
      await expect(rows(page)).toHaveCount(12);
      await button('Check').click();
      await expect(page.getByText('Something went wrong')).toBeVisible({ timeout: 5000 });
    }).toPass({ timeout: 60_000 });
    const download = page.waitForEvent('download');
    await button('Download report').click();
    const report = await (await download).path();

    await follow(page, 9);
    await expect(async () => {
      await visit();
      await page.getByLabel('Error report').setInputFiles(report);
      await expect(myVersion).toBeVisible({ timeout: 5000 });
    }).toPass({ timeout: 60_000 });
    await expect(usernameBox(page)).toHaveValue('octocat');
    expect(problems.splice(0).join()).toContain('A bug on purpose');
  });

  await test.step('10 and 11. Component tests, languages and styles', async () => {
    for (const number of [10, 11]) await follow(page, number);
    await openPanel();
    await page.getByLabel('Theme').selectOption('dark');
    await expect(entries('theme/CHANGE_THEME')).toHaveCount(1);
    await page.getByRole('combobox', { name: 'Language' }).selectOption('de');
    await button('Prüfen').click();
    await expect(myVersion).toHaveCSS('margin-left', '8px');
    await expect(page.getByRole('complementary')).toContainText(
      /language\/CHANGE_LOCALE.*language\/LOCALE_LOADED/,
    );
  });
});

test('the listings, the exercises and the solutions have no type errors', async () => {
  await server.stop();
  for (const [file, text] of replaced) write(project, file.replace(/\.tsx?$/, '.earlier$&'), text);
  const config = {
    extends: './exercises/tsconfig.json',
    include: ['app/containers/MyVersion', 'exercises/??-*/*', 'server/api/index.ts'],
    exclude: ['**/tests'],
  };
  write(project, 'tsconfig.course.json', JSON.stringify(config));
  await run('npx tsc --project tsconfig.course.json');
});
