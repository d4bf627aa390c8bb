import { expect, rows, search, test, usernameBox } from './fixtures';

test('a search, a filter and an order survive a reload and Back', async ({ page }) => {
  await page.goto('/');
  await search(page, 'https://github.com/ada');
  await page.getByLabel('Sort by').selectOption('stars');
  await page.getByLabel('Filter').pressSequentially('router');
  await expect(page).toHaveURL('/?user=ada&sort=stars&q=router');

  await page.reload();
  await expect(rows(page)).toHaveCount(3);
  await search(page, 'has-5');
  await expect(rows(page)).toHaveCount(5);

  const requests = [];
  page.on('request', (request) => request.url().includes('/repos') && requests.push(request));
  await page.goBack();
  await expect(rows(page)).toHaveCount(3);
  await expect(usernameBox(page)).toHaveValue('ada');
  await expect(page.getByLabel('Filter')).toHaveValue('router');
  expect(requests).toEqual([]);
});

test('a long list stops at 1,000 and goes on when asked', async ({ page }) => {
  await page.goto('/?user=has-1234');
  await expect(page.getByText('This list is partial: 1,000 of up to 1,300.')).toBeVisible();
  await page.getByRole('button', { name: 'Load more' }).click();

  await expect(page.getByText('1,234 repositories')).toBeVisible();
  await expect(page.getByText('partial')).toBeHidden();

  await page.locator('footer').scrollIntoViewIfNeeded();
  await expect(page.getByText('bearing-1233', { exact: true })).toBeVisible();
});

test('a search made offline works on the next try', async ({ page, context }) => {
  await page.goto('/?user=has-1');
  await expect(rows(page)).toHaveCount(1);
  await context.setOffline(true);
  await search(page, 'ada');
  await expect(page.getByRole('alert')).toContainText('offline');

  await context.setOffline(false);
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(rows(page)).toHaveCount(12);
});

test('German brings its numbers and dates, and is remembered', async ({ page }) => {
  await page.goto('/?user=has-1');
  await expect(rows(page)).toHaveCount(1);
  await page.getByRole('combobox', { name: 'Language' }).selectOption('de');
  await expect(page.getByText('1.234 Sterne')).toBeVisible();

  await page.reload();
  await expect(page.getByText('Geändert am 15. Juni 2025')).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('lang', 'de');
});
