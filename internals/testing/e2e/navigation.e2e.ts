import { readFile } from 'node:fs/promises';
import { version } from '../../../package.json';
import { expect, expectAccessible, menu, rows, test } from './fixtures';

const colours = (page) =>
  page
    .locator('header, header a svg, footer')
    .evaluateAll((all) => all.map((one) => getComputedStyle(one).color).join());

const background = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);

test('the nav borrows the colours and gives them back', async ({ page }) => {
  await page.goto('/');
  await expect(page.getByText(`v${version}`)).toBeVisible();
  const home = await colours(page);

  await menu(page).click();
  expect(await colours(page)).not.toBe(home);
  await page.mouse.click(900, 400);
  expect(await colours(page)).toBe(home);

  await menu(page).click();
  await page.getByRole('link', { name: 'Features' }).click();
  await expect(page).toHaveTitle(/^Features · /);
  await expect(page.getByRole('main')).toBeFocused();
  expect(await colours(page)).not.toBe(home);

  await menu(page).click();
  await page.goBack();
  await expect(menu(page)).toHaveAttribute('aria-expanded', 'false');
  expect(await colours(page)).toBe(home);
});

test('a new page starts at the top, and Back returns to the place', async ({ page }) => {
  await page.goto('/?user=has-60');
  await expect(rows(page)).toHaveCount(60);
  await page.evaluate(() => window.scrollTo(0, 2000));
  // Not Playwright's own click, which scrolls to its target first.
  await menu(page).evaluate((button) => button.click());
  await page.getByRole('link', { name: 'Features' }).evaluate((link) => link.click());
  await expect(page).toHaveTitle(/Features/);
  expect(await page.evaluate(() => window.scrollY)).toBe(0);

  await page.goBack();
  await expect.poll(() => page.evaluate(() => window.scrollY)).toBeGreaterThan(1800);
});

for (const path of ['/100%', '/%E0%A4%A', '/a//b?%=%#%']) {
  test(`the malformed address ${path} has a page, also after Back`, async ({ page }) => {
    await page.goto(path);
    await page.getByRole('link', { name: 'Go to the start page' }).click();
    await page.goBack();
    await expect(page.getByRole('heading', { name: 'Page not found' })).toBeVisible();
  });
}

test('the theme follows the system until the user chooses', async ({ page }) => {
  await page.goto('/features');
  const light = await background(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await background(page)).not.toBe(light);

  await page.getByLabel('Theme').selectOption('light');
  await page.reload();
  expect(await background(page)).toBe(light);
});

test('a page that fails offers a report and another try', async ({ page, problems }) => {
  await page.goto('/?user=has-2');
  await expect(rows(page)).toHaveCount(2);
  await page.evaluate(() => {
    const original = Date.prototype.toISOString;
    Date.prototype.toISOString = () => Reflect.get(null, 'breaks');
    window.mend = () => (Date.prototype.toISOString = original);
  });
  await page.getByLabel('GitHub username').press('Enter');
  await expect(page.getByRole('heading', { name: 'Something went wrong' })).toBeVisible();
  await page.evaluate(() => void window.mend());
  await expectAccessible(page);

  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download report' }).click();
  const report = JSON.parse(await readFile(await (await download).path(), 'utf8'));
  expect(report.actions.at(-1).type).toBe('home/REPOS_LOADED');

  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(rows(page)).toHaveCount(2);
  expect(problems.splice(0).join()).toContain('Reflect.get');
});
