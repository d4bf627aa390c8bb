import path from 'node:path';
import { expect, test } from '@playwright/test';
import express from 'express';
import { expectAccessible } from 'testing/e2e/fixtures';
import { ROOT } from '../../../internals/paths';
import { addressOf, listen } from '../../../server/listen';
import {
  BEDPLATE,
  commit,
  createProject,
  edit,
  read,
  removeFolders,
  run,
  write,
} from '../projects';
import { startDjango, startJsonServer, startProject, stopAll } from './backEnds/servers';
import { button, combobox, heading, link } from './invoicing/locators';
import { generate, recipe } from './invoicing/manual';

const ADAPTER = 'app/shared/backEnd/index.ts';
/** The manual's commands: two with fields, and two with Django's schema. */
const COMMANDS = read(ROOT, 'docs/back-end.md').match(/(?<=^npm run generate -- ).*/gm);

const numbered = (count, make) =>
  Array.from({ length: count }, (_, at) => make(at + 1, String(at + 1).padStart(2, '0')));
const LIBRARY = {
  authors: numbered(25, (id, nn) => ({ id, name: `Author ${nn}` })),
  books: numbered(45, (n, nn) => ({
    id: `b/${nn}`,
    title: `Book ${nn}`,
    authorId: (n % 25) + 1,
    pages: n * 10,
    state: n % 9 === 0 ? 'lent' : 'here',
    shelf: { row: n },
  })),
};

let project;
let django;
let problems;

test.describe.configure({ mode: 'serial', timeout: 600_000 });

test.beforeEach(({ page }) => {
  problems = [];
  page.on('pageerror', ({ message }) => problems.push(message));
});
test.afterEach(() => expect(problems).toEqual([]));
test.afterAll(async () => {
  await stopAll();
  removeFolders();
});

const titles = (page) => page.locator('tbody td:first-child');

async function expectPages(page, sizes, last) {
  for (const [index, size] of sizes.entries()) {
    if (index > 0) await button(page, 'Next').click();
    await expect(page.getByText(/rows on page/)).toContainText(`${size} rows on page ${index + 1}`);
  }
  await expect(titles(page).last()).toHaveText(last);
  await expect(page.getByRole('button', { name: 'Next', disabled: false })).toHaveCount(0);
}

async function sortDescending(page, column, first) {
  await button(page, column).click();
  await expect(page).toHaveURL(/sort=\w/);
  await button(page, column).click();
  await expect(titles(page).first()).toHaveText(first);
}

async function choose(page, label, name) {
  await combobox(page, label).fill(name);
  await page.getByRole('option', { name, exact: true }).click();
}

async function remove(page) {
  await button(page, 'Delete').click();
  await button(page.getByRole('dialog'), 'Delete').click();
}

async function signIn(page, password = 'correct horse') {
  await page.getByLabel('Username').fill('first');
  await page.getByLabel('Password').fill(password);
  await button(page, 'Sign in').click();
}

test('json-server is reached with two settings and its adapter', async ({ page, request }) => {
  const backEnd = await startJsonServer(LIBRARY);
  const stored = async (at) => (await request.get(backEnd.url + at)).json();
  project = await createProject('library');
  edit(project, ADAPTER, 'adapters.builtIn', 'adapters.jsonServer');
  for (const line of COMMANDS.slice(0, 2)) await generate(project, line);
  const site = await startProject(project, { API_PROXY: backEnd.url, API_PROXY_PREFIX: '/' });

  await page.goto(`${site.url}/books`, { timeout: 120_000 });
  await expectPages(page, [20, 20, 5], 'Book 45');
  await sortDescending(page, 'Pages', 'Book 45');
  await page.getByLabel('State').selectOption('lent');
  await expect(titles(page)).toHaveText(['Book 45', 'Book 36', 'Book 27', 'Book 18', 'Book 09']);
  await page.getByLabel('Filter', { exact: true }).fill('book 27');
  await expect(page.locator('tbody td')).toHaveText(['Book 27', 'Author 03', '270', 'Lent']);
  await expect(page.getByRole('alert')).toHaveCount(0);

  await link(page, 'Book 27').click();
  await link(page, 'Edit').click();
  await page.reload();
  await page.getByLabel('Pages').fill('271');
  await button(page, 'Save').click();
  await expect(heading(page, 'Book 27')).toBeVisible();
  expect(await stored('/books/b%2F27')).toEqual({ ...LIBRARY.books[26], pages: 271 });

  await page.goto(`${site.url}/books/new`);
  await page.getByLabel('Title').fill('Tide Tables');
  await choose(page, 'Author', 'Author 25');
  await page.getByLabel('State').selectOption('here');
  await button(page, 'Save').click();
  await expect(heading(page, 'Tide Tables')).toBeVisible();
  expect(await stored('/books?q=Tide')).toMatchObject([{ authorId: 25, state: 'here' }]);
  await remove(page);
  await expect(page).toHaveURL(/\/books$/);
  expect(await stored('/books?q=Tide')).toEqual([]);

  await Promise.all([site.stop(), backEnd.stop()]);
});

test('Django gives the resources by its schema, behind its own sign-in', async ({
  page,
  context,
}) => {
  django = await startDjango();
  await commit(project);
  await run(project, ...BEDPLATE, 'upgrade', '--with', 'sign-in', '--no-install');
  edit(project, ADAPTER, 'adapters.jsonServer', 'adapters.django');
  write(project, 'app/containers/Session/backEnd.ts', recipe('cookie-session', 'sign-in.md'));
  const [owner, pet] = COMMANDS.slice(2, 4).map((line) =>
    line.replace('http://localhost:8000', django.url),
  );
  await generate(project, owner);
  expect(await generate(project, pet)).toContain('"traits": an object');
  const site = await startProject(project, { API_PROXY: django.url });
  const stored = async (at) => (await page.request.get(`${site.url}/api${at}`)).json();

  await page.goto(`${site.url}/pets`, { timeout: 120_000 });
  await signIn(page, 'wrong');
  await expect(page.getByRole('alert')).toHaveText('The username or the password is wrong.');
  await expectAccessible(page);
  await signIn(page);

  await test.step('list', async () => {
    await expectPages(page, [15, 15, 15, 2], 'Pet 47');
    await sortDescending(page, 'Price', 'Pet 47');
    await choose(page, 'Owner', 'Owner 02');
    await expect(titles(page)).toHaveText(['Pet 27', 'Pet 02']);
    await page.getByLabel('Filter', { exact: true }).fill('27');
    await expect(titles(page)).toHaveText(['Pet 27']);
    await expect(page.locator('tbody tr')).toContainText(/Bird.*Jan 27, 2020.*\$283\.50.*Owner 02/);
    await expect(page.getByRole('alert')).toHaveCount(0);
    await expectAccessible(page);
  });

  await test.step('edit, across the end of the session', async () => {
    const before = await stored('/pets/4/');
    await page.goto(`${site.url}/pets/4/edit`);
    await page.getByLabel('Notes').fill('');
    await page.getByLabel('Price').fill('7.5');
    await context.clearCookies({ name: 'sessionid' });
    await button(page, 'Save').click();
    await expect(page.getByText('Your session has ended.')).toBeVisible();
    await signIn(page);
    await expect(page.getByLabel('Price')).toHaveValue('7.50');
    await button(page, 'Save').click();
    await expect(heading(page, 'Pet 04')).toBeVisible();
    expect(await stored('/pets/4/')).toEqual({ ...before, notes: '', price: '7.50' });
  });

  await test.step('create from the owner’s page, with a field error, and delete', async () => {
    await link(page, 'Owner 04').click();
    await expect(titles(page)).toHaveText(['Pet 04', 'Pet 29']);
    await link(page, 'New pet').click();
    await expect(combobox(page, 'Owner')).toHaveValue('Owner 04');
    await page.getByLabel('Name').fill('Pet 01');
    await page.getByLabel('Species').selectOption('dog');
    await page.getByLabel('Price').fill('12');
    await button(page, 'Save').click();
    await expect(page.getByLabel('Name')).toHaveAccessibleDescription(/already exists/);

    await page.getByLabel('Name').fill('Biscuit');
    await choose(page, 'Owner', 'Owner 25');
    await button(page, 'Save').click();
    await expect(heading(page, 'Biscuit')).toBeVisible();
    expect(await stored('/pets/48/')).toMatchObject({ owner: 25, born_on: null, notes: '' });
    await remove(page);
    await expect(page.getByText('47 rows')).toBeVisible();
  });

  await button(page, 'Account').click();
  await button(page, 'Sign out').click();
  await expect(heading(page, 'Sign in')).toBeVisible();
  expect((await stored('/session/')).user).toBeNull();
  await site.stop();
});

test('the fitted project passes its own checks, with the manual’s other examples', async () => {
  const imports =
    "import * as adapters from './adapters';\nimport type { Adapter, Overrides } from './types';\n";
  const examples = ['adapters', 'overrides'].map((name) => recipe(name, 'back-end.md'));
  write(project, 'app/shared/backEnd/examples.ts', [imports, ...examples].join('\n'));
  expect(await run(project, 'npm', 'test')).toMatch(/Test Suites: 5 passed, 5 total/);
});

test('its build calls Django directly from a static host', async ({ page }) => {
  write(project, '.env', `API_BASE_URL=${django.url}/api\n`);
  await run(project, 'npm', 'run', 'build');
  const build = path.join(project, 'build');
  const files = express()
    .use(express.static(build))
    .use((_request, response) => response.sendFile(path.join(build, 'shell.html')));
  const host = await listen(files, { host: '127.0.0.1', port: 0 });

  try {
    await page.goto(`${addressOf(host, '127.0.0.1')}/owners/1/edit`);
    await signIn(page);
    await page.getByLabel('Name').fill('Harbour Kennels');
    await button(page, 'Save').click();
    await expect(heading(page, 'Harbour Kennels')).toBeVisible();
    const saved = await page.request.get(`${django.url}/api/owners/1/`);
    expect(await saved.json()).toMatchObject({ name: 'Harbour Kennels' });
  } finally {
    host.close().closeAllConnections();
  }
});
