// The browser's production bundle of a copy of this project, with none of the optional packages.
import { readdirSync, rmSync } from 'node:fs';
import { SourceMap } from 'node:module';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import { test as siteTest } from 'testing/e2e/fixtures';
import { copyProject, runScript } from 'testing/processes';
import { edit, read, write } from '../projects';
import { HOME_SCRIPT_LIMIT, scriptBytes } from '../scriptBytes';

test.describe.configure({ mode: 'serial', timeout: 300_000 });

const PAGE = 'app/containers/FeaturesPage/index.tsx';
const SCRIPT = `
  import { compile } from './internals/build/compile';
  import { browserConfig } from './internals/webpack/config';

  const config = browserConfig({ isDevelopment: false, basePath: '/' });
  compile({ ...config, output: { ...config.output, clean: true } });`;

let project;
let names;

async function bundle() {
  await runScript('bundle.ts', { cwd: project });
  return readdirSync(path.join(project, 'dist/assets')).filter((name) => /\.(js|css)$/.test(name));
}

async function renamedBy(code) {
  const before = names;
  write(project, PAGE, code + read(project, PAGE));
  names = await bundle();
  return names.filter((name) => !before.includes(name)).map((name) => name.replace(/\.\w{8}/, ''));
}

test.beforeAll(async () => {
  test.setTimeout(300_000);
  project = copyProject();
  write(project, 'bundle.ts', SCRIPT);
  // After a message, whose loader rewrites the file, and in a file that gets a list of its sagas.
  write(
    project,
    'app/mapped.ts',
    `import { defineMessage } from 'react-intl';
import { call } from 'typed-redux-saga';

interface Unused { a: 1 }
const text = defineMessage({
  id: 'a',
  defaultMessage: 'A',
});

export function* saga() {
  yield* call(alert, text);
      throw new RangeError('to be found');
}
Object.assign(globalThis, { saga });
`,
  );
  edit(project, 'app/app.tsx', /^/, "import './mapped';\n");
  names = await bundle();
});

test.afterAll(() => rmSync(project, { recursive: true, force: true }));

// Of the real build, and not of the copy, which has code added.
siteTest('the home page’s JavaScript stays within its limit', async ({ page }) => {
  const bytes = await scriptBytes(page, '/');

  // React alone is more, so a count that missed the files cannot pass.
  expect(bytes).toBeGreaterThan(40_000);
  expect(bytes).toBeLessThanOrEqual(HOME_SCRIPT_LIMIT);
});

test('a source map leads to the line and the column as they were written', () => {
  const main = names.find((name) => /^main.*js$/.test(name));
  const lines = read(project, 'dist/assets', main).split('\n');
  const row = lines.findIndex((line) => line.includes('to be found'));
  const map = JSON.parse(read(project, 'dist/assets', `${main}.map`));
  const entry = new SourceMap(map).findEntry(row, lines[row].indexOf('"to be found"'));

  expect(entry).toMatchObject({ originalLine: 11, originalColumn: 27 });
  expect(entry.originalSource).toMatch(/\/\.\/app\/mapped\.ts$/);
  expect(map.sourcesContent[map.sources.indexOf(entry.originalSource)]).toBe(
    read(project, 'app/mapped.ts'),
  );
});

// main.js lists the names of the other files.
test('an edit to a page renames no other page, and not the libraries', async () => {
  write(project, 'app/added.ts', 'export default Math.random();');
  const code = `import added from 'added';
    import { useDeferredValue } from 'react';
    console.log(added, useDeferredValue);`;

  expect(await renamedBy(code)).toEqual(['FeaturesPage.js', 'main.js']);
});

test('library code that had been left out renames the libraries, and no other page', async () => {
  const code = "import { Stack } from 'immutable'; console.log(Stack);";

  expect(await renamedBy(code)).toEqual(['FeaturesPage.js', 'main.js', 'vendor.js']);
});

test('a failed build says what to install, and which setting is not public', async () => {
  const files = ['a.scss', 'a.less', 'a.svg?react'];
  for (const file of files) write(project, `app/${file.split('?')[0]}`, '');
  write(project, 'node_modules/careless/index.js', "import 'utils/settings';");
  edit(project, 'app/app.tsx', /^/, "import 'careless';\n");
  write(project, 'postcss.config.mjs', 'export default {};');
  write(
    project,
    'app/mapped.ts',
    `${files.map((file) => `import './${file}';`).join('')}\nalert(process.env.API_KEY);`,
  );
  const { stderr } = await bundle().catch((error) => error);

  for (const packages of [
    'sass@1 sass-loader@16 resolve-url-loader@5',
    'less@4 less-loader@12',
    '@svgr/webpack@8',
    'postcss-loader@8',
  ]) {
    expect(stderr).toContain(`npm install --save-dev ${packages}\n`);
  }
  // A package does not get the app's module of that name.
  expect(stderr).toMatch(/Can't resolve 'utils\/settings' in .*careless/);
  expect(stderr).toContain('app/mapped.ts:2: process.env.API_KEY does not reach the browser');
});
