import { randomUUID } from 'node:crypto';
import { expect, expectAccessible, menu, test } from 'testing/e2e/fixtures';
import { startScript } from 'testing/processes';

const PASSWORD = 'correct horse';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const dialog = (page) => page.getByRole('dialog');
const links = (page) => page.getByRole('list', { name: 'Links' }).getByRole('listitem');

async function signUp(page) {
  const email = `${randomUUID()}@example.test`;
  await button(page, 'Create an account').click();
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(PASSWORD);
  await button(page, 'Create account').click();
  await expect(page).not.toHaveURL(/login/);
  return email;
}

async function signIn(page, email, password = PASSWORD) {
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(password);
  await button(page, 'Sign in').click();
}

async function signOut(page) {
  await button(page, 'Account').click();
  await button(page, 'Sign out').click();
}

async function openTab(context, path) {
  const tab = await context.newPage();
  await tab.goto(path);
  await tab.waitForSelector('html[data-live]');
  return tab;
}

/** Returns the description, which no other test's link has. */
async function fillLink(page) {
  const description = `Notes on ${randomUUID()}`;
  await page.getByLabel('URL').fill('example.test/notes');
  await dialog(page).getByLabel('Description').fill(description);
  return description;
}

const deleteButton = (page, description) => button(page, `Delete “${description}”`);

test('a deep link leads through a new account to a link that outlives the server', async ({
  page,
}, testInfo) => {
  const env = { DATABASE_URL: `file:${testInfo.outputPath('board.sqlite')}` };
  let site = await startScript('server/index.ts', { env });
  try {
    await page.goto(`${site.url}/topics/react/add`);
    await expect(page).toHaveURL(`${site.url}/login`);
    const email = await signUp(page);
    await expect(page.getByLabel('URL')).toBeFocused();
    const description = await fillLink(page);
    await button(page, 'Save').dblclick();
    await expect(deleteButton(page, description)).toBeVisible();
    await expect(page).toHaveURL(`${site.url}/topics/react`);

    await site.stop('SIGKILL');
    site = await startScript('server/index.ts', { env, port: Number(new URL(site.url).port) });
    await page.reload();
    await expect(links(page)).toHaveCount(1);
    await expect(links(page).getByRole('link')).toHaveAttribute(
      'href',
      'https://example.test/notes',
    );

    await page.goto(site.url);
    await button(page, 'Account').click();
    await expect(page.getByText(email)).toBeVisible();
    await button(page, 'Sign out').click();
    await expect(page.getByRole('link', { name: 'Sign in' })).toBeFocused();
  } finally {
    await site.stop();
  }
});

test('a password manager fills the form without events, before the app has arrived', async ({
  page,
  browser,
  baseURL,
}) => {
  const elsewhere = await browser.newPage({ baseURL });
  await elsewhere.goto('/login');
  const email = await signUp(elsewhere);
  await elsewhere.close();

  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/*.js', (route) => released.then(() => route.continue()));
  await page.goto('/login', { waitUntil: 'commit' });
  await page.getByLabel('Email').evaluate((input, value) => (input.value = value), email);
  await page.getByLabel('Password').evaluate((input, value) => (input.value = value), PASSWORD);
  release();
  await expect(page.locator('html')).toHaveAttribute('data-live');

  await button(page, 'Sign in').click();
  await expect(button(page, 'Account')).toBeVisible();
});

test('the dialog follows Escape, Back, Forward and a reload, and so does the focus', async ({
  page,
}) => {
  await page.goto('/features');
  await menu(page).click();
  await page.getByRole('link', { name: 'Redux' }).click();
  await button(page, 'Add a link').click();
  await signUp(page);

  for (const close of [() => page.keyboard.press('Escape'), () => page.goBack()]) {
    await expect(page.getByLabel('URL')).toBeFocused();
    await close();
    await expect(page).toHaveURL('/topics/redux');
    await expect(button(page, 'Add a link')).toBeFocused();
    await page.goForward();
  }

  await page.reload();
  await button(page, 'Cancel').dblclick();
  await expect(page).toHaveURL('/topics/redux');
  await page.goBack();
  await expect(page).toHaveURL('/features');
});

test('a retry after a lost answer saves one link', async ({ page }) => {
  await page.goto('/topics/testing/add');
  await signUp(page);
  const description = await fillLink(page);
  await page.route('**/links', (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await button(page, 'Save').click();
  await expect(dialog(page).getByRole('alert')).toContainText('did not answer');
  await expect(page.getByRole('link', { name: description })).toHaveCount(0);

  await button(page, 'Save').click();
  await expect(deleteButton(page, description)).toBeVisible();
  await page.reload();
  await expect(page.getByRole('link', { name: description })).toHaveCount(1);
});

test('an expired session leads to sign-in, and back to the draft', async ({ page, context }) => {
  await page.goto('/topics/testing');
  await button(page, 'Add a link').click();
  const email = await signUp(page);
  const description = await fillLink(page);
  await context.clearCookies();
  await button(page, 'Save').click();

  await signIn(page, email.toUpperCase());
  await button(page, 'Save').click();
  await expect(deleteButton(page, description)).toBeVisible();
});

test('every tab follows a sign-in and a sign-out, and asks the server once', async ({
  page,
  context,
}) => {
  const home = await openTab(context, '/');
  await page.goto('/topics/testing/add');
  await expect(page.getByLabel('Email')).toBeVisible();
  const other = await openTab(context, '/login');
  const email = await signUp(other);
  await expect(button(home, 'Account')).toBeVisible();
  await fillLink(page);

  const checks = [];
  page.on('request', (request) => request.url().endsWith('/session') && checks.push(request));
  const checked = page.waitForResponse('**/session');
  await signOut(other);
  await checked;
  await expect(page).toHaveURL('/login');
  await expect(home.getByRole('link', { name: 'Sign in' })).toBeVisible();

  // A draft would have outlasted an expired session.
  await other.getByRole('link', { name: 'Sign in' }).click();
  await signIn(other, email);
  await expect(page.getByLabel('URL')).toHaveValue('');
  await expect(button(home, 'Account')).toBeVisible();
  expect(checks).toHaveLength(2);
});

test('a page from the back/forward cache finds out that the cookie has gone', async ({
  playwright,
  launchOptions,
  baseURL,
}) => {
  // Playwright turns that cache off.
  const ignoreDefaultArgs = ['--disable-back-forward-cache'];
  const browser = await playwright.chromium.launch({ ...launchOptions, ignoreDefaultArgs });
  try {
    const page = await browser.newPage({ baseURL });
    await page.goto('/login');
    await signUp(page);
    await expect(button(page, 'Account')).toBeVisible();
    await page.evaluate(() => (window.isKept = true));
    await page.goto('/features');
    await page.context().clearCookies();
    await page.evaluate(() => history.back());

    // Locators do not follow a page out of that cache.
    const state = () => page.evaluate(() => [window.isKept, document.body.innerText]);
    await expect(async () =>
      expect(await state()).toEqual([true, expect.stringContaining('Sign in')]),
    ).toPass();
  } finally {
    await browser.close();
  }
});

test('closing the tab over a draft asks first', async ({ page }) => {
  await page.goto('/topics/testing/add');
  await signUp(page);
  await fillLink(page);
  const asked = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  const question = await asked;
  expect(question.type()).toBe('beforeunload');

  await question.dismiss();
  await expect(page.getByLabel('URL')).toHaveValue('example.test/notes');
});

test('a changed password is the one that signs in, and other tabs go on', async ({
  page,
  context,
}) => {
  await page.goto('/login');
  const email = await signUp(page);
  const other = await openTab(context, '/topics/testing/add');
  const description = await fillLink(other);
  await button(page, 'Account').click();
  await page.getByRole('link', { name: 'Change password' }).click();
  await page.getByLabel('Current password').fill('not mine');
  await page.getByLabel('New password').fill('a better one');
  await button(page, 'Change password').click();
  await expect(page.getByLabel('Current password')).toBeFocused();
  await expectAccessible(page);

  await page.getByLabel('Current password').fill(PASSWORD);
  await button(page, 'Change password').dblclick();
  await expect(page.getByText('Your password has been changed.')).toBeFocused();
  await button(other, 'Save').click();
  await expect(deleteButton(other, description)).toBeVisible();

  await signOut(page);
  await signIn(page, email, 'a better one');
  await expect(page.getByLabel('Current password')).toBeVisible();
});

test('a signed-out visit to the home page fetches nothing of the board', async ({ page }) => {
  const urls = [];
  page.on('request', (request) => urls.push(request.url()));
  await page.goto('/', { waitUntil: 'networkidle' });

  await expect(page.getByRole('link', { name: 'Sign in' })).toBeVisible();
  expect(urls.filter((url) => /account|login|session|topic/i.test(url))).toEqual([]);
});

test('the app frame works when the board’s code cannot be fetched', async ({ page }) => {
  await page.addInitScript(() => localStorage.setItem('bedplate:signedIn', 'true'));
  await page.route(/assets\/(Account|TopicNav)/, (route) => route.abort());
  await page.goto('/');
  const failed = page.waitForEvent('requestfailed', (request) =>
    request.url().includes('TopicNav'),
  );
  await menu(page).click();
  await failed;

  await page.getByRole('link', { name: 'Features' }).click();
  await expect(page).toHaveTitle(/Features/);
  await expect(page.getByRole('link', { name: 'Sign in' })).toBeVisible();
});

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 320],
]) {
  test.describe(`${colorScheme}, ${width} px wide`, () => {
    test.use({ colorScheme, viewport: { width, height: 800 }, reducedMotion: 'reduce' });

    test('every screen of the board passes axe and fits', async ({ page }) => {
      async function expectSound(landmark) {
        await expect(landmark.first()).toBeVisible();
        await expectAccessible(page);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      }

      await page.goto('/topics/typescript');
      await expectSound(page.getByText('No links yet'));
      await menu(page).click();
      await expectSound(page.getByRole('list', { name: 'Topics' }));
      await page.keyboard.press('Escape');

      await button(page, 'Add a link').click();
      await button(page, 'Sign in').click();
      await expectSound(page.getByRole('alert'));
      await signUp(page);
      await button(page, 'Save').click();
      await expectSound(page.getByRole('alert'));

      const description = await fillLink(page);
      await page.route('**/links', (route) => route.fulfill({ status: 502 }), { times: 1 });
      await button(page, 'Save').click();
      await expectSound(dialog(page).getByText('not available'));
      await button(page, 'Save').click();
      await button(page, 'Account').click();
      await expectSound(deleteButton(page, description));

      await page.keyboard.press('Escape');
      await deleteButton(page, description).click();
      await expectSound(dialog(page));
      const deleted = page.waitForResponse((response) => response.status() === 204);
      await button(page, 'Delete').click();
      await deleted;
      await expect(links(page)).toHaveCount(0);
    });
  });
}
