import { readFile, rm } from 'node:fs/promises';
import { expect, expectAccessible, menu, rows, search, test } from 'testing/e2e/fixtures';
import { copyProject, runScript, startScript } from 'testing/processes';
import { version } from '../../../package.json';
import { edit, write } from '../projects';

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

/** As Chrome does it: each text gives way to two `<font>` elements, now and whenever one appears. */
function translate() {
  function sweep() {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts) {
      if (!text.data.trim() || text.parentElement.closest('font, script, option, svg')) continue;
      const font = document.createElement('font');
      font.appendChild(document.createElement('font')).textContent = text.data.toUpperCase();
      text.replaceWith(font);
    }
  }
  sweep();
  setInterval(sweep, 50);
}

test('a translated page goes on showing what an untouched one would', async ({ page, context }) => {
  const untouched = await context.newPage();
  const both = (act) => Promise.all([page, untouched].map(act));
  const shown = (one) => one.locator('#app').textContent();
  const expectSame = () =>
    expect(async () => {
      const [translated, original] = await both(shown);
      expect(translated).not.toBe(original);
      expect(translated.toUpperCase()).toBe(original.toUpperCase());
    }).toPass();

  await both((one) => one.goto('/?user=has-3'));
  await both((one) => expect(rows(one)).toHaveCount(3));
  await page.evaluate(translate);

  for (const [name, count] of [
    ['has-7', 7],
    ['nobody', 0],
    ['has-1', 1],
  ]) {
    await both((one) => search(one, name));
    await both((one) => expect(rows(one)).toHaveCount(count));
    await expectSame();
  }
  await both((one) => one.getByRole('combobox', { name: /^language$/i }).selectOption('de'));
  await expect(untouched.locator('html')).toHaveAttribute('lang', 'de');
  await expectSame();
});

const LONG_PAGE = `
import { useEffect, useState } from 'react';
import { Link, Prompt } from 'react-router-dom';
import { useAppSelector } from 'store/hooks';
import { selectLocation } from 'store/selectors';

const Gap = () => <div style={{ height: 1500 }} />;
const HASHES = ['end', 'größe', 'gr%C3%B6%C3%9Fe', '100%', 'named', 'folded', 'top'];

export default function LongPage() {
  const { pathname, search } = useAppSelector(selectLocation);
  const [hasData, setHasData] = useState(false);
  useEffect(() => void setTimeout(() => setHasData(true), 300), []);
  return (
    <>
      <Prompt when={search === '?dirty'} message="Leave?" />
      <output>{pathname + search}</output>
      <nav style={{ position: 'fixed', top: 100, right: 0, display: 'grid' }}>
        {HASHES.map((hash) => <Link key={hash} to={'#' + hash}>to {hash}</Link>)}
        <a href="#end">plain</a>
        <Link to="/long/b#late">late</Link>
        <Link to="/long/50%25?dirty">form</Link>
        <Link to="/features">away</Link>
      </nav>
      <Gap /><h2 id="größe">größe</h2>
      <Gap /><h2 id="100%">100%</h2>
      <Gap /><a name="named">named</a>
      <Gap /><details><summary>More</summary><p id="folded">folded</p></details>
      <Gap /><h2 id="end">end</h2><Gap />
      {hasData && <><Gap /><h2 id="late">late</h2><Gap /></>}
    </>
  );
}`;

test.describe('on a long, lazy page under a base path', () => {
  let project;
  let server;
  const env = { BASE_PATH: '/shop/' };

  test.beforeAll(async () => {
    project = copyProject();
    write(project, 'app/LongPage.tsx', LONG_PAGE);
    write(project, 'bedplate.config.ts', 'export default {};');
    const route = `{ path: '/long/:id', colours: schemes.paper, component: loadable(() => import('./LongPage')) }`;
    edit(project, 'app/features.ts', '  homePage,', `  homePage, { routes: [${route}] },`);
    edit(
      project,
      'app/features.ts',
      /^/,
      `import { schemes } from 'components/Layout/schemes';\nimport loadable from 'utils/loadable';\n`,
    );
    await runScript('internals/scripts/build.ts', { cwd: project, env });
    server = await startScript('server/index.ts', { cwd: project, env });
  });

  test.afterAll(async () => {
    await server?.stop();
    await rm(project, { recursive: true, force: true });
  });

  const at = (path) => `${server.url}/shop${path}`;
  const follow = (page, name) => page.getByRole('link', { name, exact: true }).click();
  const scrollY = (page) => page.evaluate(() => Math.round(window.scrollY));

  async function expectAt(page, text) {
    const target = page.locator('h2, a[name], details p').getByText(text, { exact: true });
    await expect(target).toBeInViewport();
    await expect(target).toBeFocused();
  }

  test('a hash scrolls and moves the focus, however it is written', async ({ page }) => {
    await page.goto(at('/long/a?kept=1#late'));
    await expectAt(page, 'late');

    for (const hash of ['größe', '100%', 'gr%C3%B6%C3%9Fe', 'named', 'folded', 'end']) {
      await follow(page, `to ${hash}`);
      await expectAt(page, hash.startsWith('gr') ? 'größe' : hash);
    }
    await expect(page).toHaveURL(at('/long/a?kept=1#end'));
    await page.evaluate(() => window.scrollTo(0, 700));
    await follow(page, 'to end');
    await expectAt(page, 'end');
    await page.goBack();
    await expect(page.locator('#folded')).toBeInViewport();

    await follow(page, 'to top');
    expect(await scrollY(page)).toBe(0);
    await follow(page, 'plain');
    await expectAt(page, 'end');
    await page.goBack();
    await expect.poll(() => scrollY(page)).toBe(0);
  });

  test('Back, Forward and a reload wait for the chunk and the data', async ({ page }) => {
    await page.goto(at('/long/a'));
    await follow(page, 'late');
    await expectAt(page, 'late');
    await page.evaluate(() => window.scrollBy(0, 123));
    const place = await scrollY(page);

    await follow(page, 'away');
    await expect(page).toHaveTitle(/^Features/);
    await page.reload();
    await expect(page.locator('html')).toHaveAttribute('data-live');
    await page.goBack();
    await expect.poll(() => scrollY(page)).toBe(place);
    await page.goForward();
    await expect(page).toHaveTitle(/^Features/);
    expect(await scrollY(page)).toBe(0);
    await page.goBack();
    await expect.poll(() => scrollY(page)).toBe(place);
    await page.reload();
    await expect.poll(() => scrollY(page)).toBe(place);
  });

  test('a prompt keeps the page, the URL and the store together after a reload', async ({
    page,
  }) => {
    await page.goto(at('/long/a'));
    await follow(page, 'form');
    page.once('dialog', (dialog) => dialog.accept());
    await follow(page, 'away');
    await page.goBack();
    await page.reload();
    await expect(page.locator('#late')).toBeAttached();
    await page.evaluate(() => window.scrollTo(0, 900));

    async function move(distance, answer) {
      const asked = page.waitForEvent('dialog');
      await page.evaluate((by) => void setTimeout(() => window.history.go(by)), distance);
      await (await asked)[answer]();
    }
    for (const distance of [-1, 1]) {
      await move(distance, 'dismiss');
      await expect.poll(() => page.evaluate(() => location.href)).toBe(at('/long/50%25?dirty'));
      await expect(page.locator('output')).toHaveText('/long/50%?dirty');
      await expect.poll(() => scrollY(page)).toBe(900);
    }
    await move(-1, 'accept');
    await expect(page.locator('output')).toHaveText('/long/a');
  });
});
