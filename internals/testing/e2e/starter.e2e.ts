import { execFile } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../paths';
import { sourceFiles } from '../../sourceFiles';
import { listPartFiles } from '../../starter/listFiles';
import { readSource } from '../../starter/source';
import partFiles from '../../trim/files.json';
import { saveTree } from '../../trim/tree';
import { startScript } from '../processes';
import { expect, rows, test } from './fixtures';

test.describe.configure({ mode: 'parallel', timeout: 1_500_000 });

let scratch;
let tarball;
const servers = [];

// As from a terminal of the user's: nothing of the npm that runs these tests.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|FORCE_COLOR|TEST_DATABASE)/.test(name)),
);

const attempt = (cwd, command, ...args) =>
  new Promise((resolve) => {
    const options = { cwd, env, maxBuffer: Infinity };
    execFile(command, args, options, (error, stdout, stderr) =>
      resolve({ ok: !error, output: stdout + stderr }),
    ).stdin.end();
  });

async function run(...command) {
  const { ok, output } = await attempt(...command);
  expect(ok, `${command.join(' ')}\n${output.slice(-6000)}`).toBe(true);
  return output;
}

const npx = (source, ...args) => ['npx', '--yes', `--package=${source}`, 'bedplate', ...args];
const read = (...parts) => fs.readFileSync(path.join(...parts), 'utf8');
const has = (...parts) => fs.existsSync(path.join(...parts));

function edit(folder, name, from, to) {
  expect(read(folder, name)).toMatch(from);
  fs.writeFileSync(path.join(folder, name), read(folder, name).replace(from, to));
}

async function commit(folder) {
  await run(folder, 'git', 'add', '--all');
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@localhost'];
  await run(folder, 'git', ...identity, 'commit', '--no-verify', '--message=Work');
}

async function create(name, ...options) {
  await run(scratch, ...npx(tarball, 'create', name, ...options));
  return path.join(scratch, name);
}

/** A git repository with Bedplate in it, as a fork or as a later release. */
async function cloneOfBedplate(name) {
  const folder = path.join(scratch, name);
  saveTree(folder, readSource());
  await run(folder, 'git', 'init');
  await commit(folder);
  return folder;
}

async function buildAndServe(project, serverEnv = {}) {
  await run(project, 'npm', 'run', 'build');
  servers.push(await startScript('server/index.ts', { cwd: project, env: serverEnv }));
  return servers.at(-1).url;
}

test.beforeAll(async () => {
  scratch = fs.mkdtempSync(path.join(tmpdir(), 'starter with spaces '));
  const output = await run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', scratch);
  tarball = path.join(scratch, output.trim());
});

test.afterEach(() => Promise.all(servers.splice(0).map((server) => server.stop())));

test.afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

test('the list of removable files is up to date', () => {
  expect(partFiles, 'Run: npx tsx internals/starter/listFiles.ts').toEqual(listPartFiles());
});

test('a blank project takes a page, legacy containers and an upgrade', async ({ page }) => {
  const project = await create('Corner Shop');
  expect(await run(project, 'git', 'status', '--porcelain')).toBe('');
  expect(JSON.parse(read(project, 'package.json')).name).toBe('corner-shop');
  const installed = JSON.parse(read(project, 'node_modules/.package-lock.json')).packages;
  expect(Object.keys(installed).length).toBeLessThanOrEqual(900);
  const sources = sourceFiles(project, 'app').filter((file) => !file.includes('/tests/'));
  expect(sources.length, sources.join('\n')).toBeLessThanOrEqual(50);
  expect((await attempt(scratch, ...npx(tarball, 'create', project))).output).toContain(
    'not an empty',
  );

  await run(project, 'npm', 'run', 'generate', '--', 'page', 'Orders', '/orders');
  await run(project, 'npm', 'install', 'immer', 'prop-types');
  const legacy = path.join(ROOT, 'internals/starter/tests/legacy');
  fs.cpSync(legacy, path.join(project, 'app/containers'), { recursive: true });
  for (const name of ['Status', 'Tally']) {
    const route = `{ path: '/${name.toLowerCase()}', component: ${name}, colours: schemes.paper },`;
    edit(project, 'app/routes.ts', '\n];', `\n${route}\n];`);
    const line = `import ${name} from 'containers/${name}/Loadable';`;
    edit(project, 'app/routes.ts', /^(?=import .* 'store\/)/m, `${line}\n`);
  }
  await run(project, 'npm', 'run', 'extract-intl');
  edit(project, 'app/translations/de.json', 'Status.title": ""', 'Status.title": "Zustand"');
  await run(project, 'npx', 'prettier', '--write', 'app/routes.ts');
  edit(project, 'app/styles/tokens.css', '--radius: 0.5rem', '--radius: 0');
  await commit(project);

  const release = await cloneOfBedplate('release');
  edit(release, 'app/styles/tokens.css', '--text-small: 0.875rem', '--text-small: 0.8rem');
  edit(release, 'app/containers/FeaturesPage/index.tsx', 'app/store', 'app');
  await commit(release);
  await run(project, ...npx(`git+${pathToFileURL(release).href}`, 'upgrade'));
  expect(read(project, 'app/styles/tokens.css')).toMatch(/--text-small: 0.8rem.*--radius: 0;/s);
  expect(has(project, 'app/containers/FeaturesPage')).toBe(false);

  await run(project, 'npm', 'test');
  const url = await buildAndServe(project);
  await page.goto(`${url}/orders`);
  await expect(page).toHaveTitle('Orders · Corner Shop');
  await page.goto(`${url}/status`);
  await expect(page.locator('output')).toHaveText('0.1.0 404');
  await page.getByRole('combobox', { name: 'Language' }).selectOption('de');
  await expect(page.getByRole('heading', { name: 'Zustand' })).toBeVisible();
  await page.getByRole('button', { name: 'Tally' }).click();
  await page.getByRole('button', { name: 'Add' }).click();
  await expect(page.getByRole('heading', { name: 'Total: 41' })).toBeVisible();
  await expect(page.locator('.tally')).toHaveCSS('padding', '13px');
  await expect(page.locator('.tally')).toHaveAttribute('title', '/tally');
  await expect(page.getByAltText('Dot')).toHaveJSProperty('naturalWidth', 8);
});

test('a full project passes its tests, and runs without dev dependencies', async ({
  page,
  github,
}) => {
  const project = await create('full', '--example');
  expect(['bench', 'starter', 'lessons'].filter((name) => has(project, 'internals', name))).toEqual(
    [],
  );
  await run(project, 'npm', 'test');
  await run(project, 'npm', 'run', 'build');
  await run(project, 'npm', 'prune', '--omit=dev');
  expect(has(project, 'node_modules/webpack')).toBe(false);

  servers.push(
    await startScript('server/index.ts', { cwd: project, env: { GITHUB_API_URL: github.url } }),
  );
  await page.goto(`${servers[0].url}/?user=has-3`);
  await expect(rows(page)).toHaveCount(3);
});

test('a project without the optional parts works on React 19', async ({ page }) => {
  const project = await create('lean', '--without', 'enzyme', '--without', 'offline,prerender');
  expect(read(project, 'package-lock.json')).not.toContain('enzyme');
  const react = ['react', 'react-dom', '@types/react', '@types/react-dom'];
  await run(project, 'npm', 'install', ...react.map((name) => `${name}@19`));
  await run(project, 'npm', 'test');

  await page.goto(await buildAndServe(project));
  await expect(page.getByRole('heading', { name: 'Welcome' })).toBeVisible();
  expect(has(project, 'build/sw.js')).toBe(false);
});

test('a clash in an upgrade is an ordinary conflict, in a fresh clone too', async () => {
  const original = await create('clash', '--example', '--no-install');
  expect(has(original, 'node_modules')).toBe(false);
  edit(original, 'app/styles/tokens.css', '--radius: 0.5rem', '--radius: 0');
  fs.rmSync(path.join(original, 'app/containers/FeaturesPage'), { recursive: true });
  await commit(original);
  await run(scratch, 'git', 'clone', original, 'clash clone');
  const project = path.join(scratch, 'clash clone');
  expect(await run(project, ...npx(tarball, 'upgrade', '--no-install'))).toMatch(
    /up to date|Upgraded/,
  );

  const release = await cloneOfBedplate('clashing release');
  edit(release, 'app/styles/tokens.css', '--radius: 0.5rem', '--radius: 1rem');
  edit(release, 'app/containers/FeaturesPage/index.tsx', 'app/store', 'app');
  await commit(release);
  const head = await run(project, 'git', 'rev-parse', 'HEAD');
  const { ok } = await attempt(project, ...npx(`git+${pathToFileURL(release).href}`, 'upgrade'));

  expect(ok).toBe(false);
  expect(await run(project, 'git', 'status', '--porcelain')).toBe('UU app/styles/tokens.css\n');
  await run(project, 'git', 'merge', '--abort');
  expect(await run(project, 'git', 'status', '--porcelain')).toBe('');
  expect(await run(project, 'git', 'rev-parse', 'HEAD')).toBe(head);
});

test('a blank project can take the extras later', async () => {
  const project = await create('later', '--no-install');
  edit(project, 'package.json', '"extras",', '');
  await run(project, 'npm', 'pkg', 'set', 'description=Mine');
  await commit(project);
  await run(project, ...npx(tarball, 'upgrade'));

  expect(has(project, 'app/containers/ThemeSelect')).toBe(true);
  await run(project, 'npm', 'test', '--', '--selectProjects', 'app');
});

test('a component that the user took from the examples outlasts clean and upgrades', async () => {
  const project = await create('reuse', '--example', '--no-install');
  fs.writeFileSync(path.join(project, 'app/mine.ts'), "import 'components/Dialog';\n");
  await commit(project);
  await run(project, 'npm', 'run', 'clean', '--', '--yes');
  await commit(project);

  const release = await cloneOfBedplate('release with a dialog');
  edit(release, 'app/components/Dialog/index.tsx', 'A modal dialog', 'A better dialog');
  await commit(release);
  await run(project, ...npx(`git+${pathToFileURL(release).href}`, 'upgrade', '--no-install'));

  expect(read(project, 'app/components/Dialog/index.tsx')).toContain('A better dialog');
  expect(has(project, 'app/components/Form')).toBe(false);
  await run(project, 'npm', 'run', 'typecheck');
  await run(project, 'npx', 'jest', 'components/Dialog');
});

test('clean asks, refuses unsaved work, and keeps what the user added', async () => {
  const fork = await cloneOfBedplate('fork');
  const mine = 'app/containers/FeaturesPage/mine.ts';
  fs.writeFileSync(path.join(fork, mine), 'export default 1;\n');
  const clean = (...args) => attempt(fork, 'npm', 'run', 'clean', '--', ...args);
  expect((await clean('--yes')).output).toContain('uncommitted changes');
  await commit(fork);
  const head = await run(fork, 'git', 'rev-parse', 'HEAD');

  expect((await clean()).output).toMatch(/remove server\/board.*Nothing was changed/s);
  expect(await run(fork, 'git', 'status', '--porcelain')).toBe('');

  expect((await clean('--yes')).ok).toBe(true);
  expect(fs.readdirSync(path.join(fork, 'app/containers/FeaturesPage'))).toEqual(['mine.ts']);
  expect(has(fork, 'server/board')).toBe(false);
  expect(has(fork, 'app/containers/ThemeSelect')).toBe(false);
  expect(await run(fork, 'git', 'rev-parse', 'HEAD')).toBe(head);
  await run(fork, 'npm', 'run', 'typecheck');
});
