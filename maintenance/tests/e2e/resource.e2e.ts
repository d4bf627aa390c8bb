import { renameSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import { expectAccessible } from 'testing/e2e/fixtures';
import { controlName } from '../../../app/components/Field/controlName';
import { ROOT } from '../../../internals/paths';
import { createProject, post, removeFolders, run, write } from '../projects';
import { startProject, stopAll } from './backEnds/servers';
import firstDay from './invoicing/firstDay';
import { button, combobox, heading, link } from './invoicing/locators';
import * as manual from './invoicing/manual';

const ORDER =
  'Order customer:string total:number paid:boolean due:date status:open,sent notes:text?';
// A name that the generated code uses itself, nothing to call a row by, and values that are syntax.
const REQUEST = "Request kind:it's,{a},2? unit_price:number?";
// Names that a form has for properties of its own, and values that an object would reorder.
const PART = 'Part nodeName:string parentNode:date? querySelector:none,5,4,3 length:number?';
// The remaining types, two relations to one resource, and one to itself.
const VISIT =
  'Visit contact:email site:url? at:datetime guests:integer:unique host:Customer guide:Customer? after:Visit?';
// Each other mode of access, with what is unique among all users' rows, and a parent that only admins read.
const GRADE = 'Grade name:string:unique --access=admin';
const TOPIC = 'Topic name:string:unique --access=shared';
const POST =
  'Post title:string:unique isPublished:boolean topic:Topic grade:Grade? --access=public';
const SHEEP = 'Sheep ear_tag:string born:date? mother:Sheep?';
const FLEECE = 'Fleece sheep:Sheep price:money';

let project;
let url;

test.describe.configure({ mode: 'serial', timeout: 1_500_000 });
// West of Greenwich, where a day read as midnight in UTC would be the day before.
test.use({ timezoneId: 'America/Los_Angeles' });

const generate = (line) =>
  run(project, 'npm', 'run', 'generate', '--', 'resource', ...line.split(' '));

/** The generator goes by these files. Hiding them spares a second project, with its own lint and start. */
async function generateWithoutAccounts(line) {
  const names = ['server/accounts/index.ts', 'app/containers/Session/access.ts'];
  const files = names.map((name) => path.join(project, name));
  for (const file of files) renameSync(file, `${file}.hidden`);
  await generate(line).finally(() => files.forEach((file) => renameSync(`${file}.hidden`, file)));
}

/** As a password manager may: without an event. */
const fillSilently = (control, text) =>
  control.evaluate((input, value) => (input.value = value), text);

async function signIn(page, address) {
  await page.goto(url + address);
  await fillSilently(page.getByLabel('Email'), 'shop@example.test');
  await page.getByLabel('Password').fill('correct horse');
  await button(page, 'Sign in').click();
  await expect(page).toHaveURL(url + address);
}

let problems;

test.beforeEach(({ page }) => {
  problems = [];
  page.on('pageerror', ({ message }) => problems.push(message));
  page.on('console', (message) => {
    const isOwn = !message.text().startsWith('Failed to load resource');
    if (isOwn && ['error', 'warning'].includes(message.type())) problems.push(message.text());
  });
});

test.afterEach(() => expect(problems).toEqual([]));

test.afterAll(async () => {
  await stopAll();
  removeFolders();
});

test('three commands give an app in which an order is created, edited and deleted', async ({
  page,
  context,
}) => {
  project = await createProject('shop', '--with', 'accounts');
  await generate(ORDER);
  await generate(REQUEST);
  await generate(PART);
  for (const line of manual.README_COMMANDS) await manual.generate(project, line);
  for (const line of [VISIT, GRADE, TOPIC, POST]) await generate(line);
  manual.hideDrafts(project);
  await generateWithoutAccounts(SHEEP);
  await generateWithoutAccounts(FLEECE);
  // An empty setting counts as not set, so the test never uses a database of the user's.
  ({ url } = await startProject(project, { DATABASE_URL: '' }));

  await page.goto(`${url}/orders`, { timeout: 120_000 });
  await button(page, 'Create an account').click();
  await page.getByLabel('Email').fill('shop@example.test');
  await page.getByLabel('Password').fill('correct horse');
  await button(page, 'Create account').click();
  await expect(page.getByText('No orders yet.')).toBeVisible();
  await expectAccessible(page);

  await test.step('create, with a first answer that is lost', async () => {
    await link(page, 'New order').click();
    await button(page, 'Save').click();
    await expect(page.getByLabel('Customer')).toBeFocused();
    await expectAccessible(page);

    await page.getByLabel('Customer').fill('Harbour Bakry');
    await page.getByLabel('Total').fill('12,5');
    await page.getByLabel('Paid').check();
    await page.getByLabel('Due').fill('2030-01-01');
    await page.getByLabel('Status').selectOption('open');
    await page.route('**/api/orders', (route) => route.fetch().then(() => route.abort()), {
      times: 1,
    });
    await button(page, 'Save').click();
    await expect(page.getByRole('alert')).toContainText('was not saved');

    await page.getByLabel('Customer').fill('Harbour Bakery');
    await button(page, 'Save').dblclick();
    await expect(heading(page, 'Harbour Bakery')).toBeVisible();
    await expect(page.getByRole('definition')).toHaveText([
      'Harbour Bakery',
      '12.5',
      'Yes',
      'Jan 1, 2030',
      'Open',
      '–',
    ]);
    await expectAccessible(page);
  });

  await test.step('edit, while another tab does too', async () => {
    await link(page, 'Edit').click();
    await page.getByLabel('Notes').fill('Ring twice');
    const other = await context.newPage();
    await other.goto(page.url());
    await other.getByLabel('Status').selectOption('sent');
    await button(other, 'Save').click();
    await expect(heading(other, 'Harbour Bakery')).toBeVisible();
    await other.close();

    await button(page, 'Save').click();
    await expect(page.getByRole('alert')).toContainText('Someone else has changed it');
    await expect(page.getByLabel('Notes')).toHaveValue('Ring twice');
    await button(page, 'Save').click();
    await expect(heading(page, 'Harbour Bakery')).toBeVisible();
    await expect(page.getByRole('definition')).toContainText(['Sent', 'Ring twice']);
  });

  await test.step('list, also dark and narrow', async () => {
    await link(page, 'All orders').click();
    await page.getByLabel('Filter').fill('BAK');
    await expect(page).toHaveURL(`${url}/orders?q=BAK`);
    await page.reload();
    await expect(page.locator('tbody tr')).toHaveCount(1);
    await expectAccessible(page);

    await page.emulateMedia({ colorScheme: 'dark' });
    await page.setViewportSize({ width: 320, height: 640 });
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });

  await test.step('delete', async () => {
    await link(page, 'Harbour Bakery').click();
    await button(page, 'Delete').click();
    await expectAccessible(page);
    await button(page.getByRole('dialog'), 'Delete').click();
    await expect(page.getByText('Nothing matches “BAK”.')).toBeVisible();
    await button(page, 'Show all').click();
    await expect(page.getByText('No orders yet.')).toBeVisible();
  });
});

test('a form saves under any field names, and takes nothing unfinished', async ({ page }) => {
  await signIn(page, '/parts/new');
  const [name, date, stars] = ['Node name', 'Parent node', 'Query selector'].map((label) =>
    page.getByLabel(label),
  );
  await expect(stars.getByRole('option')).toHaveText(['–', 'None', '5', '4', '3']);

  // A control for each of the form's other properties, named as a field's would be.
  const properties = await page.evaluate(() => {
    const names = [];
    for (const property in document.createElement('form')) names.push(property);
    return names;
  });
  await page.locator('form').evaluate((form, names) => {
    const input = (each) =>
      Object.assign(document.createElement('input'), { type: 'hidden', name: each });
    form.append(...names.map(input));
  }, properties.map(controlName));

  await test.step('half a date is input, and a short year is refused', async () => {
    await date.pressSequentially('0131');
    const questions = [];
    page.once('dialog', (dialog) => questions.push(dialog.message()) && dialog.dismiss());
    await link(page, 'Cancel').click();
    expect(questions).toEqual([expect.stringContaining('not saved')]);

    await button(page, 'Save').click();
    await expect(name).toBeFocused();
    await expect(date).toHaveAccessibleDescription('Enter a day, a month and a year.');
    await date.pressSequentially('013130');
    await button(page, 'Save').click();
    await expect(date).toHaveAccessibleDescription(/year with four digits/);
    await expectAccessible(page);
  });

  await test.step('the Enter of an input method does not save', async () => {
    await date.fill('2030-01-31');
    await fillSilently(stars, '5');
    await fillSilently(page.getByLabel('Length'), '2,5');
    await name.focus();
    const browser = await page.context().newCDPSession(page);
    await browser.send('Input.imeSetComposition', {
      text: 'ねじ',
      selectionStart: 2,
      selectionEnd: 2,
    });
    await page.keyboard.press('Enter');
    await page.keyboard.insertText('螺子');
  });

  await page.keyboard.press('Enter');
  await expect(page.getByRole('definition')).toHaveText(['螺子', 'Jan 31, 2030', '5', '2.5']);
});

test('a new row does not overwrite one whose answer was lost', async ({ page }) => {
  await signIn(page, '/parts/new');
  let hold;
  const held = new Promise((resolve) => (hold = resolve));
  await page.route('**/api/parts', hold, { times: 1 });
  await page.getByLabel('Node name').fill('Bolt');
  await page.getByLabel('Query selector').selectOption('4');
  await button(page, 'Save').click();
  const route = await held;
  await route.fetch();
  await link(page, 'Cancel').click();
  await expect(link(page, 'Bolt')).toBeVisible();
  await route.abort();

  await link(page, 'New part').click();
  await expect(page.getByRole('alert')).toContainText('was not saved');
  await page.getByLabel('Node name').fill('Nut');
  await button(page, 'Save').click();
  await link(page, 'All parts').click();
  await expect(page.getByRole('table').getByRole('link')).toHaveText(['Nut', 'Bolt', '螺子']);
});

test('an edit whose answer was lost can be taken back', async ({ page }) => {
  await signIn(page, '/parts');
  await link(page, 'Bolt').click();
  await link(page, 'Edit').click();
  const name = page.getByLabel('Node name');
  await name.fill('Screw');
  await page.route('**/api/parts/*', async (route) => {
    if (route.request().method() !== 'PUT') return route.continue();
    await route.fetch();
    await route.abort();
  });
  await button(page, 'Save').click();
  await expect(page.getByRole('alert')).toContainText('was not saved');

  await page.unrouteAll();
  await name.fill('Bolt');
  await button(page, 'Save').click();
  await expect(page.getByRole('definition').first()).toHaveText('Screw');
  await expect(name).toHaveValue('Bolt');
  await button(page, 'Save').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Bolt');
});

test('deleting the only row of page 3 leads to page 2, and Back still leads out', async ({
  page,
}) => {
  await signIn(page, '/requests');
  for (let row = 0; row < 41; row += 1) await post(page, `${url}/api/requests`);
  await page.goto(`${url}/requests?page=3`);
  await page.getByRole('table').getByRole('link').click();
  await button(page, 'Delete').click();
  await button(page.getByRole('dialog'), 'Delete').click();
  await expect(page).toHaveURL(`${url}/requests?page=2`);
  await expect(page.locator('tbody tr')).toHaveCount(20);

  await page.goBack();
  await expect(button(page, 'Go to the first page')).toBeVisible();
  await page.goBack();
  await expect(page).toHaveURL(`${url}/requests`);
});

test('without accounts, a resource works at once against its mock', async ({ page }) => {
  await page.goto(`${url}/sheep/new`);
  await page.getByLabel('Ear tag').fill('417');
  await button(page, 'Save').click();
  await link(page, 'All sheep').click();
  await expect(page.locator('td:first-child')).toHaveText([
    '417',
    'Second ear_tag',
    'First ear_tag',
  ]);

  await link(page, '417').click();
  await link(page, 'New fleece').click();
  await page.getByLabel('Price').fill('9.9');
  await button(page, 'Save').click();
  await expect(page.getByRole('definition')).toHaveText(['3', '417', '$9.90']);
});

test('the README’s product takes customers and their invoices', async ({ page }) => {
  expect(manual.README_COMMANDS).toHaveLength(3);
  await signIn(page, '/customers');
  await firstDay(page, url);
});

test('a moment is typed and shown in the user’s time zone', async ({ page }) => {
  await signIn(page, '/visits/new?hostId=1');
  await page.getByLabel('Contact').fill('guest@example.test');
  await page.getByLabel('Guests').fill('2030');
  // Typed in full, and not chosen from the list.
  await combobox(page, 'Guide').fill('lee');
  await expect(page.getByRole('option', { name: 'Lee', exact: true })).toBeVisible();
  const at = page.getByLabel('At', { exact: true });
  await at.fill('2030-03-10T02:30');
  await button(page, 'Save').click();
  await expect(at).toHaveAccessibleDescription(/exist in your time zone/);

  await at.fill('2030-07-01T18:00');
  await button(page, 'Save').click();
  await expect(page.getByRole('definition').locator('time')).toHaveText(/Jul 1, 2030, 6:00\sPM/);
  await expect(page.getByRole('definition')).toContainText(['2030', 'Café Müller', 'Lee']);
  await expect(page.locator('time')).toHaveAttribute('datetime', '2030-07-02T01:00:00.000Z');
  await link(page, 'Café Müller').click();
  await expect(page.getByRole('heading', { level: 2 })).toHaveText([
    'Invoices',
    'Visits with this Host',
    'Visits with this Guide',
  ]);
});

test('a visitor reads a public resource, and only an admin sees the admins’ one', async ({
  page,
}) => {
  await signIn(page, '/topics');
  await post(page, `${url}/api/topics`, { name: 'Harbour' });
  await post(page, `${url}/api/posts`, { title: 'Open day', topicId: 1, isPublished: true });
  await post(page, `${url}/api/posts`, { title: 'Draft', topicId: 1 });
  await page.goto(`${url}/posts/new`);
  await expect(combobox(page, 'Topic')).toBeVisible();
  await expect(combobox(page, 'Grade')).toHaveCount(0);
  await page.goto(`${url}/grades`);
  await expect(page.getByRole('alert')).toHaveText('You are not allowed to do this.');
  await button(page, 'Menu').click();
  await expect(link(page, 'Posts')).toBeVisible();
  await expect(link(page, 'Grades')).toHaveCount(0);

  await run(project, 'env', 'DATABASE_URL=', 'npm', 'run', 'make-admin', '--', 'shop@example.test');
  await page.reload();
  await expect(page.getByText('No grades yet.')).toBeVisible();
  await button(page, 'Menu').click();
  await expect(link(page, 'Grades')).toBeVisible();

  await page.context().clearCookies();
  await page.goto(`${url}/posts`);
  await expect(page.getByRole('table').getByRole('link')).toHaveText(['Open day']);
  await link(page, 'Open day').click();
  await expect(page.getByRole('definition')).toHaveText(['Open day', 'Yes', '#1', '–']);
  await expect(page.getByRole('main').getByRole('link')).toHaveText(['All posts']);
});

test('the manual’s recipes work in it, while it runs and has rows', async ({ page }) => {
  manual.addOwnLogic(project);
  await run(
    project,
    'npm',
    'run',
    'generate',
    '--',
    'field',
    'Invoice',
    'terms:string',
    '--default=30 days',
  );
  await manual.generate(project, 'field Invoice reference:string --default=none');
  await manual.generate(project, 'field Customer lastInvoice:Invoice?');
  manual.renameDue(project);
  manual.removeReference(project);
  manual.shareCustomers(project);
  write(project, 'server/invoices/tests/oldRows.test.ts', manual.OLD_ROWS_TEST);
  await run(project, 'npm', 'run', 'extract-intl');
  await run(
    project,
    'npx',
    'prettier',
    '--write',
    '{app,server}/**/*nvoices/**/*.{ts,tsx}',
    'server/customers',
  );

  await signIn(page, '/invoices?q=30+days');
  const open = await page.request.get(`${url}/api/invoices/open-total`);
  expect(await open.json()).toEqual({ amount: 1250.5 });
  await link(page, '=Hosting').click();
  const values = (status, isOverdue) => [
    '=Hosting',
    'Lee',
    '$1,250.50',
    'Jan 31, 2020',
    status,
    isOverdue,
    '30 days',
    '–',
  ];
  await expect(page.getByRole('definition')).toHaveText(values('Sent', 'Yes'));
  await button(page, 'Mark as paid').click();
  await expect(page.getByRole('definition')).toHaveText(values('Paid', 'No'));

  await link(page, 'Edit').click();
  await expect(combobox(page, 'Customer')).toHaveValue('Lee');
  await page.getByLabel('Amount').fill('-1');
  await button(page, 'Save').click();
  await expect(page.getByLabel('Notes')).toBeFocused();
});

test('the project passes its own npm test, on both engines', async () => {
  const withPostgres = path.join(ROOT, 'server/accounts/tests/with-postgres');
  const output = await run(project, withPostgres, 'npm', 'test', '--', '--verbose');
  expect(output).toMatch(/Tests: +\d+ passed/);
  for (const engine of ['SQLite', 'PostgreSQL'])
    expect(output).toContain(`/api/invoices on ${engine}`);
});
