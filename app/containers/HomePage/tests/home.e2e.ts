import { createServer } from 'node:http';
import { expect, rows, search, test, usernameBox } from 'testing/e2e/fixtures';
import { createRepo } from 'testing/network';
import { startScript } from 'testing/processes';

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

test.describe('a shared link', () => {
  // The service worker would answer in place of `page.route`.
  test.beforeEach(({ page }) => page.addInitScript(() => delete Navigator.prototype.serviceWorker));

  for (const [user, shown] of [
    ['has-60', '60 repositories'],
    ['nobody', 'nobody'],
    ['garbled', 'could not be read'],
    ['cut-off', 'offline'],
  ]) {
    test(`to ${user} makes one request, before the app has arrived`, async ({ page }) => {
      const requests = [];
      page.on('request', (request) => request.url().includes('/repos') && requests.push(request));
      await page.route('**/users/cut-off/**', (route) => route.abort());
      const asked = page.waitForRequest('**/repos?*');
      await page.route('**/assets/main.*', (route) => asked.then(() => route.continue()));
      await page.goto(`/?user=${user}`);

      const result = user === 'has-60' ? page.getByRole('main') : page.getByRole('alert');
      await expect(result).toContainText(shown);
      await expect(rows(page)).toHaveCount(user === 'has-60' ? 60 : 0);
      expect(requests).toHaveLength(1);
    });
  }
});

test('a long list stops at 1,000 and goes on when asked', async ({ page }) => {
  await page.goto('/?user=has-1234');
  await expect(page.getByText('This list is partial: 1,000 of up to 1,300.')).toBeVisible();
  await page.getByRole('button', { name: 'Load more' }).click();

  await expect(page.getByText('1,234 repositories')).toBeVisible();
  await expect(page.getByText('partial')).toBeHidden();

  // The list may still be growing.
  await expect(async () => {
    await page.locator('footer').scrollIntoViewIfNeeded();
    await expect(page.getByText('bearing-1233', { exact: true })).toBeVisible({ timeout: 1000 });
  }).toPass();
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
    response.end(JSON.stringify(Array.from({ length: count }, (_, index) => createRepo(index))));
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

/** Runs in the page. A select reports no overflow, so it is compared with the width it would like. */
function cutOff(controls) {
  function isTooNarrow(control) {
    if (control.tagName !== 'SELECT') return control.scrollWidth > control.clientWidth;
    const { offsetWidth } = control;
    control.style.cssText = 'inline-size: max-content; max-inline-size: none';
    const wanted = control.offsetWidth;
    control.style.cssText = '';
    return wanted > offsetWidth;
  }
  return controls.filter(isTooNarrow).map((control) => control.textContent);
}

for (const locale of ['en-US', 'de-DE']) {
  test.describe(`a phone in ${locale}`, () => {
    test.use({ locale, viewport: { width: 375, height: 667 } });

    test('shows the owner and the first repository without scrolling', async ({ page }) => {
      const first = page.getByRole('listitem').first();
      await page.goto('/');
      await page.getByRole('link', { name: 'octocat' }).click();
      await expect(first).toBeInViewport({ ratio: 1 });
      await expect(page.locator('main img')).toHaveJSProperty('naturalWidth', 90);
      expect(await page.evaluate(() => scrollY)).toBe(0);

      // On the next visit, a remark about the saved list stands above it.
      await page.waitForFunction(() => localStorage['bedplate:state:home']);
      await page.goto('/');
      await expect(first.getByRole('heading')).toBeInViewport({ ratio: 1 });
    });

    test('cuts off the text of no control, from 320 px up', async ({ page }) => {
      await page.goto('/?user=has-1001&language=Jupyter+Notebook');
      await expect(page.locator('main select')).toHaveCount(2);

      for (const width of [320, 360, 375, 414, 600, 768, 1280]) {
        await page.setViewportSize({ width, height: 667 });
        expect(await page.$$eval('select, button, label', cutOff), `${width} px`).toEqual([]);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      }
    });
  });
}

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('an account to try is a link', async ({ page }) => {
    await page.goto('/');
    await page.getByRole('link', { name: 'reduxjs' }).click();
    await expect(page).toHaveURL('/?user=reduxjs');
  });
});

test('the recent searches come back on the next visit, and move nothing', async ({ page }) => {
  const recent = page.getByRole('group', { name: 'Recent' }).getByRole('link');
  await page.goto('/?user=has-2');
  await expect(rows(page)).toHaveCount(2);
  await search(page, 'has-3');
  await page.waitForFunction(() => localStorage['bedplate:state:home']?.includes('has-3'));

  for (const [path, names] of [
    ['/', ['has-3', 'has-2']],
    ['/?user=has-4', ['has-4', 'has-3', 'has-2']],
  ]) {
    await page.goto(path);
    await expect(rows(page).first()).toBeVisible();
    await expect(recent).toHaveText(names);
    const moved = await page.evaluate(async () => {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const observer = new PerformanceObserver(() => {});
      observer.observe({ type: 'layout-shift', buffered: true });
      return observer
        .takeRecords()
        .flatMap(({ sources }) => sources.map(({ node }) => node?.textContent));
    });
    expect(moved).toEqual([]);
  }
});

test.describe('with an answer of its own', () => {
  // The service worker would answer in place of `page.route`.
  test.beforeEach(({ page }) =>
    page.addInitScript(() => Reflect.deleteProperty(Navigator.prototype, 'serviceWorker')),
  );

  test('a language has one colour, which stands out in light and dark', async ({ page }) => {
    const common = ['Go', 'Dart', 'JavaScript', 'Shell', 'C', 'Ruby', 'Python'];
    const languages = [...common, ...Array.from({ length: 90 }, (_, n) => `Unheard ${n}`)];
    const json = languages.map((language, n) => ({ ...createRepo(n), owner: null, language }));
    await page.route('**/users/*/repos*', (route) => route.fulfill({ json }));
    await page.goto('/?user=example');
    await expect(rows(page)).toHaveCount(languages.length);

    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      const { inRows, inLegend, inBar, contrasts } = await page.evaluate(() => {
        const all = (selector) => [...document.querySelectorAll(selector)];
        const fill = (node, part) => getComputedStyle(node, part).backgroundColor;
        const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
        function brightness(colour) {
          canvas.fillStyle = colour;
          canvas.fillRect(0, 0, 1, 1);
          const [r, g, b] = [...canvas.getImageData(0, 0, 1, 1).data]
            .map((byte) => byte / 255)
            .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
          return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
        }
        const dots = all('[role=listitem] b').map((b) => [b.textContent, fill(b, '::before')]);
        const behind = all('body, [role=list]').map((node) => brightness(fill(node)));
        return {
          inRows: Object.fromEntries(dots),
          inLegend: all('figcaption b').map((b) => [b.textContent, fill(b.parentNode, '::before')]),
          inBar: all('figure > div > *').map((part) => fill(part)),
          contrasts: dots.flatMap(([, colour]) =>
            behind.map((back) => Math.max(back / brightness(colour), brightness(colour) / back)),
          ),
        };
      });

      expect(inLegend).toHaveLength(5);
      expect(inRows).toMatchObject(Object.fromEntries(inLegend.slice(0, -1)));
      expect(inBar).toEqual(inLegend.map(([, colour]) => colour));
      expect(new Set(inBar).size).toBe(5);
      expect(Math.min(...contrasts)).toBeGreaterThanOrEqual(3);
    }
  });
});
