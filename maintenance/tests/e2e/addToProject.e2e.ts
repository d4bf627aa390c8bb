// Everything in docs/add-to-your-project.md, on one created project, which has the toolchain as a package.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'testing/e2e/fixtures';
import { startScript } from 'testing/processes';
import { createProject, edit, read, removeFolders, run } from '../projects';
import { addFiles, addImports, PACKAGES } from './addToProject';

test.describe.configure({ mode: 'serial', timeout: 600_000 });
test.use({ baseURL: '' });

let project;
let server;

test.beforeAll(async () => {
  test.setTimeout(600_000);
  project = await createProject('shop');
  const quietly = ['--prefer-offline', '--no-audit', '--no-fund'];
  await run(project, 'npm', 'install', '--save-dev', ...quietly, ...PACKAGES);
  addFiles(project);
  addImports(project);
});

test.afterEach(() => server?.stop());
test.afterAll(removeFolders);

const start = async (options = {}) =>
  (server = await startScript('server/index.ts', { cwd: project, ...options }));

async function expectStyles(page) {
  const css = (id, name, value) => expect(page.getByTestId(id)).toHaveCSS(name, value);
  const dot = /\/assets\/dot\.\w{8}\.svg/;

  await css('sass', 'z-index', '6');
  await css('sass', 'order', '11');
  await css('sass', 'background-image', dot);
  await css('sass', 'border-image-source', dot);
  await css('sass', 'list-style-image', /\/assets\/logo\.\w{8}\.svg/);
  await css('less', 'z-index', '7');
  await css('less', 'order', '12');
  await css('less', 'background-image', dot);
  await css('tailwind', 'color', 'rgb(1, 2, 3)');
  // global.css takes a paragraph's margin and padding away.
  await css('tailwind', 'margin-top', '16px');
  await css('tailwind', 'padding-top', '20px');
  await css('tailwind', 'order', '16');
  await css('styled', 'order', '14');
  await expect(page.getByRole('button', { name: 'MUI' })).toHaveCSS('order', '15');

  await expect(page.getByRole('img', { name: 'Drawing' })).toHaveAttribute('viewBox', '0 0 9 9');
  await expect(page.getByAltText('Imported')).toHaveJSProperty('naturalWidth', 9);
  await expect(page.getByAltText('By URL')).toHaveJSProperty('naturalWidth', 9);
  await expect(page.locator('pre')).toHaveText('Plain <b>text</b>');
  await expect(page.locator('code')).toHaveText(
    read(project, 'app/containers/HomePage/B/describe.ts'),
  );
  const href = await page.getByRole('link', { name: 'Stylesheet' }).getAttribute('href');
  expect(await (await page.request.get(server.url + href)).text()).toBe('p {\n  order: 13;\n}\n');
}

/** The same in development and in production. Ends on page B, with its worker running. */
async function expectWorkingApp(page, greeting) {
  const card = page.getByTestId('card');
  const follow = (name) => page.getByRole('link', { name }).click();

  await page.goto(server.url, { timeout: 200_000 });
  await page.getByRole('button', { name: '0 of 42' }).click();
  await expect(page.getByRole('button', { name: '2 of 42' })).toBeVisible();
  await expectStyles(page);

  for (const [link, order] of [
    ['To A', '2'],
    ['To B', '3'],
    ['To A', '2'],
  ]) {
    await follow(link);
    await expect(card).toHaveCSS('order', order);
    await expect(card).toHaveCSS('z-index', '2');
  }
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(`${greeting} 007`);
  await expect(page.getByText('first edition')).toBeVisible();

  await follow('To B');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('awaited 42 Invoice');
  await page.getByRole('button', { name: 'Ask' }).click();
  await expect(page.locator('output')).toHaveText(`once undefined ${greeting} Invoice`);
}

test('the checks pass', async () => {
  await run(project, 'npm', 'run', 'typecheck');
  await run(project, 'npx', 'eslint', '--max-warnings=0', 'app/containers/HomePage', '*.config.*');
  await run(project, 'npx', 'stylelint', 'app/**/*.{css,scss,less}');
  await run(project, 'npx', 'prettier', '--check', 'app', '*.config.*');
  // With coverage, which is low here: a created project has no thresholds.
  const output = await run(project, 'npx', 'jest', '--coverage', 'app/containers/HomePage');
  expect(output).toContain('5 passed, 5 total');
});

for (const bundler of ['webpack', 'rspack']) {
  test.describe(`with ${bundler}`, () => {
    test.beforeAll(async () => {
      // Both runs edit files, and start from the same ones.
      addFiles(project);
      if (bundler === 'webpack') return;
      edit(project, 'bedplate.config.ts', 'export default {', "$& bundler: 'rspack',");
      await expect(run(project, 'npm', 'run', 'build')).rejects.toThrow('take DefinePlugin from');
      edit(project, 'bedplate.config.ts', "from 'webpack'", "from '@rspack/core'");
    });

    test('the build has no budget, no secret and no source map', async () => {
      const output = await run(project, 'npm', 'run', 'build');
      expect(output).toMatch(/bytes of gzipped JavaScript\.$/m);
      expect(output).not.toMatch(/warning/i);

      const files = (folder) =>
        readdirSync(path.join(project, folder), { recursive: true, withFileTypes: true })
          .filter((entry) => entry.isFile())
          .map(({ parentPath, name }) => path.join(parentPath, name));
      expect(files('build').filter((file) => /hunter2|sourceMappingURL/.test(read(file)))).toEqual(
        [],
      );
      expect(files('build').filter((file) => file.endsWith('.map'))).toEqual([]);
      expect(files('sourcemaps')).toContainEqual(expect.stringMatching(/main\.\w+\.js\.map$/));
      // Translated for older browsers, styles would differ from those of development.
      expect(read(project, 'build/index.html')).toContain('light-dark(');
      // What a static host serves.
      expect(read(project, 'build/a/index.html')).toContain('local 007</h1>');
    });

    test('the prerendered page has its styles without JavaScript', async ({ browser }) => {
      await start();
      const page = await browser.newPage({ javaScriptEnabled: false });
      await page.goto(server.url);
      await expectStyles(page);
      await page.close();
    });

    test("production works, with the server's settings", async ({ page }) => {
      const greeting = '</script><b>$&';
      await start({ env: { PUBLIC_GREETING: greeting } });
      await expectWorkingApp(page, greeting);

      // Only the page that shows the setting gives up its markup.
      const isStale = async (to) =>
        /<html[^>]* data-stale/.test(await (await fetch(server.url + to)).text());
      expect([await isStale('/'), await isStale('/a')]).toEqual([false, true]);
      await page.goto(`${server.url}/a`);
      await expect(page.getByRole('heading', { level: 1 })).toHaveText(`${greeting} 007`);
      await page.getByRole('link', { name: 'To B' }).click();
      await page.getByRole('link', { name: 'To A' }).click();
      await expect(page.getByTestId('card')).toHaveCSS('order', '2');
    });

    test('development works, and shows edits as they are saved', async ({ page, problems }) => {
      await start({ args: ['--dev'] });
      await expectWorkingApp(page, 'local');
      const change = (name, from, to) => edit(project, `app/containers/HomePage/${name}`, from, to);
      const ask = page.getByRole('button', { name: 'Ask' });

      change('B/index.tsx', '<output>', '<output className="mt-7">');
      await expect(page.locator('output')).toHaveCSS('margin-top', '28px');
      await ask.click();
      await expect(page.locator('output')).toHaveText(/^again undefined/);

      edit(project, 'app/components/Card/Tall.module.css', 'z-index: 2', 'z-index: 3; order: 9');
      await expect(page.getByTestId('card')).toHaveCSS('z-index', '3');
      await expect(page.getByTestId('card')).toHaveCSS('order', '3');

      // A running worker cannot take new code, so this edit alone reloads the page.
      change('B/worker.ts', 'data, typeof', "'edited', typeof");
      await page.waitForEvent('load');
      expect(problems.splice(0).filter((text) => !text.startsWith('[webpack-dev'))).toEqual([]);
      await ask.click();
      await expect(page.locator('output')).toHaveText(/^edited undefined/);

      await page.goto(server.url);
      await expect(page.getByRole('button', { name: '0 of 42' })).toBeVisible();
      edit(project, 'app/styles/sass/_mixins.scss', 'background-image', 'opacity: 0.5; $&');
      await expect(page.getByTestId('sass')).toHaveCSS('opacity', '0.5');
    });
  });
}
