import type { Page } from '@playwright/test';
import {
  expect,
  expectAccessible,
  menu,
  rows,
  search,
  test,
  usernameBox,
} from 'testing/e2e/fixtures';

// The service worker would fetch every chunk ahead of time, and answer in place of `page.route`.
test.beforeEach(({ page }) =>
  page.addInitScript(() => Reflect.deleteProperty(Navigator.prototype, 'serviceWorker')),
);

const opener = (page: Page) => page.getByRole('button', { name: 'How it works' });
const panel = (page: Page) => page.getByRole('complementary', { name: 'How it works' });
const action = (page: Page, type: string) => panel(page).getByRole('button', { name: type });
const list = (page: Page, name: string) => panel(page).getByRole('list', { name });

async function openPanel(page: Page, path = '/') {
  await page.goto(path);
  await expect(page.locator('html')).toHaveAttribute('data-live');
  await opener(page).click();
  await expect(panel(page)).toBeFocused();
}

function watchRequests(page: Page, pattern: RegExp) {
  const urls: string[] = [];
  page.on('request', (request) => pattern.test(request.url()) && urls.push(request.url()));
  return urls;
}

test('the panel is fetched when it is opened, and follows a search', async ({ page }) => {
  const chunks = watchRequests(page, /HowItWorks.*\.js/);
  await page.goto('/?user=has-1');
  await expect(rows(page)).toHaveCount(1);
  expect(chunks).toEqual([]);
  await opener(page).click();
  await expect(panel(page)).toContainText('Nothing has happened yet');
  expect(chunks).toHaveLength(1);

  await search(page, 'ada');
  await expect(list(page, 'The loop').getByRole('img', { name: 'reached' })).toHaveCount(6);
  await expect(list(page, 'Saga effects')).toContainText(
    /takeLatest home\/LOAD_REPOS.*select selectAddress.*call fetchRepos.*call listRepos.*put home\/REPOS_LOADED/,
  );
  await action(page, 'REPOS_LOADED').click();
  await expect(list(page, 'Changes in state')).toContainText('"loading" → "loaded"');
  await expect(list(page, 'Selectors that recomputed')).toContainText('selectVisibleRepos');

  await page.keyboard.press('Escape');
  await expect(opener(page)).toBeFocused();
});

test('the button stays in sight on a phone, and covers no control', async ({ page }) => {
  await page.goto('/?user=has-12');
  await expect(rows(page)).toHaveCount(12);

  for (const width of [320, 375]) {
    await page.setViewportSize({ width, height: 667 });
    await page.locator('footer').scrollIntoViewIfNeeded();
    await expect(opener(page)).toBeInViewport({ ratio: 1 });

    // The page scrolls beneath the app bar in any case, so only the bar's controls could be covered.
    const [bar, button] = [
      await page.getByRole('banner').boundingBox(),
      await opener(page).boundingBox(),
    ];
    expect(button.y + button.height).toBeLessThanOrEqual(bar.y + bar.height);
    const edges = await page
      .getByRole('banner')
      .locator(':is(a, button):not([href="#main"]):visible')
      .evaluateAll((all) =>
        all.map((one) => one.getBoundingClientRect()).flatMap(({ left, right }) => [left, right]),
      );
    expect([0, ...edges, width]).toEqual([0, ...edges, width].toSorted((a, b) => a - b));
  }
});

test('a search that another overtakes shows as cancelled', async ({ page }) => {
  await page.route('**/users/slow/**', () => {});
  await openPanel(page);
  await search(page, 'slow');
  await expect(list(page, 'Saga effects')).toContainText('call listRepos running');
  await search(page, 'ada');

  await action(page, 'LOAD_REPOS cancelled').click();
  await expect(list(page, 'Saga effects')).toContainText('call listRepos cancelled');
});

test('a step back shows the page and its address, and repeats no request', async ({ page }) => {
  await openPanel(page);
  await search(page, 'has-2');
  await expect(rows(page)).toHaveCount(2);
  await search(page, 'has-5');
  await expect(rows(page)).toHaveCount(5);
  await page.getByRole('link', { name: 'Sign in' }).click();
  await expect(action(page, 'SESSION_LOADED')).toBeVisible();
  const requests = watchRequests(page, /\/repos|\/api\//);
  const entries = await page.evaluate(() => history.length);

  await action(page, 'REPOS_LOADED').first().press('Enter');
  await expect(rows(page)).toHaveCount(2);
  await expect(usernameBox(page)).toHaveValue('has-2');
  await expect(page).toHaveURL('/?user=has-2');
  await expect(action(page, 'REPOS_LOADED').first()).toBeFocused();

  await page.getByRole('button', { name: 'Back to now' }).click();
  await expect(page).toHaveURL(/\/login/);
  await expect(rows(page)).toHaveCount(0);
  expect(requests).toEqual([]);
  expect(await page.evaluate(() => history.length)).toBe(entries);
  expect(await page.evaluate(() => localStorage['bedplate:state:home'])).toContain('has-5');
});

test('Back from the past leaves each history entry its own address', async ({ page }) => {
  await openPanel(page);
  for (const count of [1, 2, 3]) {
    await search(page, `has-${count}`);
    await expect(rows(page)).toHaveCount(count);
  }
  await action(page, 'REPOS_LOADED').first().click();
  await expect(page).toHaveURL('/?user=has-1');

  await page.goBack();
  await expect(rows(page)).toHaveCount(2);
  await expect(page).toHaveURL('/?user=has-2');
  await page.goForward();
  await expect(rows(page)).toHaveCount(3);
  await expect(page).toHaveURL('/?user=has-3');
});

test('a failed download of the panel leaves the page, and can be tried again', async ({
  page,
  problems,
}) => {
  await page.goto('/?user=has-2');
  await expect(rows(page)).toHaveCount(2);
  await page.route(/HowItWorks.*\.js/, (route) => route.abort(), { times: 1 });
  await opener(page).click();
  await expect(page.getByRole('alert')).toContainText('could not be loaded');
  await expect(rows(page)).toHaveCount(2);
  await expectAccessible(page);
  expect(problems.splice(0).join()).toContain('ChunkLoadError');

  await opener(page).click();
  await expect(panel(page)).toBeFocused();
});

test('a password and the CSRF token stay hidden, and a past dialog blocks nothing', async ({
  page,
}) => {
  await openPanel(page, '/login');
  await page.getByRole('button', { name: /create/i }).click();
  await page.getByLabel('Email').fill('panel@example.com');
  await page.getByLabel('Password').fill('a long enough password');
  await page.getByLabel('Password').press('Enter');

  await action(page, 'AUTHENTICATED').click();
  await expect(panel(page)).toContainText('"csrfToken": "[hidden]"');
  await action(page, 'SUBMIT_FORM').click();
  await expect(panel(page)).toContainText('"credentials": "[hidden]"');
  await page.getByRole('button', { name: 'Back to now' }).click();

  await menu(page).click();
  await page.locator('nav a[href^="/topics/"]').first().click();
  await page.getByRole('button', { name: /^Add/ }).click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page).not.toHaveURL(/add$/);

  await action(page, 'LOCATION_CHANGE').nth(-2).click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.getByRole('button', { name: 'Back to now' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
});

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 1280],
  ['light', 320],
  ['dark', 320],
]) {
  test(`the panel passes axe and fits: ${colorScheme}, ${width} px wide`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await page.setViewportSize({ width, height: 800 });
    await openPanel(page);
    await expectAccessible(page);

    await search(page, 'has-2');
    await expect(action(page, 'REPOS_LOADED')).toBeVisible();
    await expectAccessible(page);

    await menu(page).click();
    await action(page, 'TAKE_UI_SNAPSHOT').click();
    await expect(list(page, 'Changes in state')).toContainText('ui.uiSnapshot');
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);

    await page.keyboard.press('Escape');
    await expect(panel(page)).toBeHidden();
  });
}
