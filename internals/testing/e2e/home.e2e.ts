import { createServer } from 'node:http';
import { answer } from '../../mocks/github';
import { startScript } from '../processes';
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

test('a refresh revalidates within GitHub’s max-age, and needs no preflight', async ({ page }) => {
  // A real server, because `page.route` turns the browser's cache off.
  const seen = [];
  let count = 1;
  const github = createServer(({ method, headers }, response) => {
    const etag = `"${count}"`;
    seen.push([method, headers['if-none-match']]);
    response.writeHead(headers['if-none-match'] === etag ? 304 : 200, {
      'access-control-allow-origin': '*',
      'cache-control': 'public, max-age=60',
      etag,
    });
    response.end(answer(new URL(`http://localhost/users/has-${count}/repos`)).body);
  });
  await new Promise((resolve) => github.listen(0, '127.0.0.1', resolve));
  const env = { GITHUB_API_URL: `http://127.0.0.1:${github.address().port}` };
  const site = await startScript('server/index.ts', { env });
  try {
    await page.goto(`${site.url}/?user=ada`);
    await expect(rows(page)).toHaveCount(1);
    await search(page, 'ada');
    await expect.poll(() => seen.length).toBe(2);
    await expect(rows(page)).toHaveCount(1);

    count = 2;
    await search(page, 'ada');
    await expect(rows(page)).toHaveCount(2);
    expect(seen).toEqual([
      ['GET', undefined],
      ['GET', '"1"'],
      ['GET', '"1"'],
    ]);
  } finally {
    github.close();
    await site.stop();
  }
});
