import {
  cpSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  unlinkSync,
} from 'node:fs';
import path from 'node:path';
import { expect, test, usernameBox } from 'testing/e2e/fixtures';
import { copyProject, startScript } from 'testing/processes';
import { commit, edit, newFolder, removeFolders, run, write } from '../projects';

const HOME = 'app/containers/HomePage';

/** The folder above the project. Packages are installed there, as they are in a workspace. */
let workspace;
let project;
let server;

const inHome = (name) => path.join(project, HOME, name);
const save = (name, text) => write(project, `${HOME}/${name}`, text);
const saveWord = (name, word) => save(name, `export default '${word}';`);
const git = (...args) => run(project, 'git', ...args);

const saveProbe = (request) =>
  save(
    'Probe.tsx',
    `import word from '${request}';
     export default function Probe() { return <p data-testid="probe">{word}</p>; }`,
  );

const shows = (page, word) =>
  expect(page.getByTestId('probe')).toHaveText(word, { timeout: 90_000 });

const lacks = (page, request) =>
  expect(page.frameLocator('iframe').getByText(`Can't resolve '${request}'`)).toBeVisible();

async function open(page, name) {
  saveWord(`${name}.ts`, name);
  saveProbe(`./${name}`);
  await page.goto(server.url);
  await shows(page, name);
  await usernameBox(page).fill('half typed');
}

async function keptItsState(page, problems) {
  await expect(page.locator('iframe')).toHaveCount(0);
  await expect(usernameBox(page)).toHaveValue('half typed');
  // While an import leads nowhere, Rspack also runs the broken module.
  const expected = /^(\[webpack-dev|Error: Cannot find module)/;
  expect(problems.splice(0).filter((text) => !expected.test(text))).toEqual([]);
}

async function renaming({ page, problems }) {
  await open(page, 'word');

  // Only an edit to the file shows that the import has followed it.
  for (const [from, to] of [
    ['word.ts', 'word.tsx'],
    ['word.tsx', 'word.ts'],
    ['word.ts', 'word/index.ts'],
  ]) {
    await test.step(`${from} to ${to}`, async () => {
      mkdirSync(path.dirname(inHome(to)), { recursive: true });
      renameSync(inHome(from), inHome(to));
      saveWord(to, to);
      await shows(page, to);
    });
  }

  await test.step('a new file that comes before the imported one', async () => {
    saveWord('word.ts', 'in front');
    await shows(page, 'in front');
  });

  await test.step('another name, which the import then follows', async () => {
    rmSync(inHome('word'), { recursive: true });
    renameSync(inHome('word.ts'), inHome('term.ts'));
    await lacks(page, './word');
    saveProbe('./term');
    saveWord('term.ts', 'term');
    await shows(page, 'term');
  });
  await keptItsState(page, problems);
}

async function deleting({ page, problems }) {
  await open(page, 'doomed');
  rmSync(inHome('doomed.ts'));
  await lacks(page, './doomed');
  saveWord('doomed.ts', 'back');
  await shows(page, 'back');

  await test.step('while nothing imports its importer', async () => {
    save('between.ts', `export { default } from './behind';`);
    saveWord('behind.ts', 'behind');
    saveProbe('./between');
    await shows(page, 'behind');
    saveProbe('./doomed');
    await shows(page, 'back');
    rmSync(inHome('behind.ts'));
    saveWord('behind.js', 'replaced');
    saveProbe('./between');
    await shows(page, 'replaced');
  });
  await keptItsState(page, problems);
}

async function switchingBranches({ page, problems }) {
  await open(page, 'first');
  await git('init', '--initial-branch=first');
  await commit(project);
  await git('switch', '--create', 'second');
  rmSync(inHome('first.ts'));
  save('first/index.ts', `export { default } from './second';`);
  saveWord('first/second.ts', 'second');
  await commit(project);
  await shows(page, 'second');

  for (const branch of ['first', 'second']) {
    await git('switch', branch);
    await shows(page, branch);
  }
  await keptItsState(page, problems);
}

async function install(version, main) {
  const folder = `kit-${version}`;
  const manifest = { name: 'kit', version, type: 'module', exports: `./${main}` };
  write(workspace, `${folder}/package.json`, JSON.stringify(manifest));
  write(workspace, `${folder}/${main}`, `export default 'kit ${version}';`);
  await run(workspace, 'npm', 'install', '--install-links', '--offline', `./${folder}`);
}

async function installing({ page, problems }) {
  await open(page, 'own');
  saveProbe('kit');
  await lacks(page, 'kit');
  await install('1.0.0', 'one.js');
  await shows(page, 'kit 1.0.0');

  await test.step('an update', async () => {
    await install('1.0.1', 'one.js');
    await shows(page, 'kit 1.0.1');
  });

  await test.step('an update with another main file', async () => {
    await install('2.0.0', 'two.js');
    await shows(page, 'kit 2.0.0');
  });
  await keptItsState(page, problems);
}

async function updatingTheStack({ page, problems }, bundler) {
  await open(page, 'stack');
  const vendor = await (await page.request.get(`${server.url}/assets/vendor.js`)).text();
  expect(vendor.includes('.cache/libraries/libraries.js')).toBe(bundler === 'webpack');

  // As an install would leave it. The link leads to the copy that all tests share.
  const library = path.join(project, 'node_modules/typed-redux-saga');
  const shared = realpathSync(library);
  unlinkSync(library);
  cpSync(shared, library, { recursive: true });
  edit(library, 'package.json', /"version": "[^"]+"/, '"version": "99.0.0"');
  for (const file of readdirSync(library, { recursive: true }).filter((name) =>
    /\.m?js$/.test(name),
  )) {
    edit(library, file, /$/, '\nglobalThis.isUpdated = true;');
  }
  edit(project, 'node_modules/.package-lock.json', /$/, '\n');

  await page.waitForFunction(() => globalThis.isUpdated, undefined, { timeout: 90_000 });
  await shows(page, 'stack');
  // A hot update that nothing accepts says so, and reloads the page.
  expect(problems.splice(0).filter((text) => !text.startsWith('[webpack-dev'))).toEqual([]);
}

for (const bundler of ['webpack', 'rspack']) {
  test.describe(`with ${bundler}`, () => {
    test.beforeAll(async ({ github }) => {
      workspace = newFolder();
      write(workspace, 'package.json', '{}');
      project = path.join(workspace, 'project');
      renameSync(copyProject(), project);
      write(project, 'bedplate.config.ts', `export default { bundler: '${bundler}' };`);
      save('Probe.tsx', 'export default function Probe() { return null; }');
      edit(project, `${HOME}/index.tsx`, /^/, `import Probe from './Probe';\n`);
      edit(project, `${HOME}/index.tsx`, '{form}', '{form}<Probe />');
      const env = { GITHUB_API_URL: github.url };
      server = await startScript('server/index.ts', { args: ['--dev'], cwd: project, env });
    });

    test.afterAll(async () => {
      await server?.stop();
      removeFolders();
    });

    test('a renamed file is noticed', renaming);
    test('a deleted file is noticed', deleting);
    test('a switch of branches is noticed', switchingBranches);
    test('an installed or updated package is noticed', installing);
    test('an update of one of the stack’s libraries is noticed', ({ page, problems }) =>
      updatingTheStack({ page, problems }, bundler));
  });
}
