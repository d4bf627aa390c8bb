import * as fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, rows, test } from 'testing/e2e/fixtures';
import { startScript } from 'testing/processes';
import { ROOT } from '../../../internals/paths';
import { saveTree } from '../../../internals/trim/tree';
import { readSource } from '../../../starter/source';
import {
  attempt,
  BEDPLATE,
  commit,
  createProject,
  edit,
  has,
  installQuickly,
  newFolder,
  read,
  removeFolders,
  run,
  write,
} from '../projects';

test.describe.configure({ mode: 'parallel', timeout: 1_500_000 });

let scratch;
let tarball;
const servers = [];

const UNUSABLE = ['internals', 'maintenance', 'starter', 'server/database', 'node_modules/kysely'];

const LEGACY_PAGES = `import { schemes } from 'components/Layout/schemes';
import Status from 'containers/Status/Loadable';
import Tally from 'containers/Tally/Loadable';

export default {
  routes: [
    { path: '/status', component: Status, colours: schemes.paper },
    { path: '/tally', component: Tally, colours: schemes.paper },
  ],
};
`;

/** Each file, and an import that it may not have. */
const AGAINST_THE_ARROWS = {
  'app/store/wrong.ts': 'utils/history',
  'app/components/wrong.ts': 'features',
  'app/shared/wrong.ts': 'react',
  'app/containers/App/wrong.ts': 'containers/Board/paths',
  'app/containers/Board/wrong.ts': 'containers/HomePage/actions',
  'server/wrong.ts': '@bedplate/toolchain/paths',
  'server/api/wrong.ts': '../../app/i18n',
};

const npx = (source, ...args) => ['npx', '--yes', `--package=${source}`, 'bedplate', ...args];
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
  scratch = newFolder();
  const output = await run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', scratch);
  tarball = path.join(scratch, output.trim());
});

test.afterEach(() => Promise.all(servers.splice(0).map((server) => server.stop())));

test.afterAll(removeFolders);

test('a blank project takes a page, legacy containers and an upgrade', async ({ page }) => {
  const project = await create('Corner Shop');
  expect(await run(project, 'git', 'status', '--porcelain')).toBe('');
  expect(JSON.parse(read(project, 'package.json')).name).toBe('corner-shop');
  expect(UNUSABLE.filter((name) => has(project, name))).toEqual([]);
  expect(
    ['Dialog', 'Form', 'TextInput'].filter((name) => !has(project, 'app/components', name)),
  ).toEqual([]);
  expect(read(project, 'bedplate.config.ts') + read(project, 'jest.config.js')).not.toMatch(
    /budget:|Threshold/,
  );
  expect((await attempt(scratch, ...npx(tarball, 'create', project))).output).toContain(
    'not an empty',
  );

  edit(project, 'app/brand.ts', "themeColour: '#0a5149'", "themeColour: '#123456'");
  await run(project, 'npm', 'run', 'generate', '--', 'page', 'Orders', '/orders');
  await run(project, 'npm', 'install', 'immer', 'prop-types');
  const legacy = path.join(ROOT, 'starter/tests/legacy');
  fs.cpSync(legacy, path.join(project, 'app/containers'), { recursive: true });
  write(project, 'app/legacyPages.js', LEGACY_PAGES);
  edit(project, 'app/features.ts', '\n\n', "\nimport legacyPages from './legacyPages';\n\n");
  edit(project, 'app/features.ts', '\n];', '\n  legacyPages,\n];');
  await run(project, 'npm', 'run', 'extract-intl');
  edit(project, 'app/translations/de.json', 'Status.title": ""', 'Status.title": "Zustand"');
  edit(project, 'app/styles/tokens.css', '--radius: 0.5rem', '--radius: 0');
  await commit(project);

  const release = await cloneOfBedplate('release');
  edit(release, 'app/styles/tokens.css', '--text-small: 0.875rem', '--text-small: 0.8rem');
  edit(release, 'app/containers/FeaturesPage/index.tsx', 'app/store', 'app');
  await commit(release);
  await run(project, ...npx(`git+${pathToFileURL(release).href}`, 'upgrade'));
  expect(read(project, 'app/styles/tokens.css')).toMatch(/--text-small: 0.8rem.*--radius: 0;/s);
  expect(has(project, 'app/containers/FeaturesPage')).toBe(false);

  expect(await run(project, 'npm', 'test')).not.toContain('Installing');
  const url = await buildAndServe(project);
  await page.goto(`${url}/orders`);
  await expect(page).toHaveTitle('Orders · Corner Shop');
  const manifest = JSON.parse(read(project, 'build/manifest.webmanifest'));
  expect(manifest).toMatchObject({ name: 'Corner Shop', theme_color: '#123456' });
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

test('the examples can go one by one, and the server needs no tooling', async ({
  page,
  github,
}) => {
  const project = await createProject('full', '--example');
  const files = Object.keys(AGAINST_THE_ARROWS);
  for (const file of files) write(project, file, `import '${AGAINST_THE_ARROWS[file]}';\n`);
  const { output } = await attempt(project, 'npx', 'eslint', ...files);
  expect(output.match(/no-restricted-(paths|imports)/g), output).toHaveLength(files.length);
  for (const file of files) fs.rmSync(path.join(project, file));

  for (const name of ['HowItWorks', 'VersionNumber', 'Board']) {
    fs.rmSync(path.join(project, 'app/containers', name), { recursive: true });
    edit(project, 'app/features.ts', new RegExp(`.*${name}.*\\n`, 'gi'), '');
  }
  fs.rmSync(path.join(project, 'server/board'), { recursive: true });
  edit(project, 'server/api/index.ts', /.*createBoard.*\n/g, '');
  await run(project, 'npm', 'run', 'typecheck');
  await run(project, 'npm', 'run', 'build');
  await run(project, 'npm', 'prune', '--omit=dev');
  const notForTheServer = ['webpack', '@bedplate/toolchain', 'react-dom', 'redux', 'typescript'];
  expect(notForTheServer.filter((name) => has(project, 'node_modules', name))).toEqual([]);

  servers.push(
    await startScript('server/index.ts', { cwd: project, env: { GITHUB_API_URL: github.url } }),
  );
  await page.goto(`${servers[0].url}/?user=has-3`);
  await expect(rows(page)).toHaveCount(3);
  await expect(await page.request.get(`${servers[0].url}/api/session`)).toBeOK();
});

test('a project without the optional parts works on React 19', async ({ page }) => {
  const project = await createProject(
    'lean',
    '--without',
    'enzyme',
    '--without',
    'offline,prerender,suit',
  );
  expect(read(project, 'package-lock.json')).not.toContain('enzyme');
  const react = ['react', 'react-dom', '@types/react', '@types/react-dom'];
  await run(project, 'npm', 'install', ...react.map((name) => `${name}@19`));
  await run(project, 'npm', 'test');

  await page.goto(await buildAndServe(project));
  await expect(page.getByRole('heading', { name: 'Welcome' })).toBeVisible();
  expect(read(project, 'build/sw.js')).toContain('unregister');
  expect(read(project, 'build/index.html')).not.toContain('Welcome');
  expect(Object.keys(JSON.parse(read(project, 'package.json')).scripts).join()).not.toContain(
    'suit',
  );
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

test('a blank project can take accounts and the extras later', async () => {
  const project = await create('later', '--no-install');
  edit(project, 'package.json', '"extras",', '');
  await run(project, 'npm', 'pkg', 'set', 'description=Mine');
  await commit(project);
  await run(project, ...BEDPLATE, 'upgrade', '--with', 'accounts', '--no-install');

  expect(JSON.parse(read(project, 'package.json'))).toMatchObject({
    description: 'Mine',
    bedplate: { without: ['example', 'maintenance'] },
  });
  expect(read(project, 'app/features.ts')).toMatch(/ session,.* themeSelect,/s);
  await installQuickly(project);
  await run(project, 'npm', 'run', 'typecheck');
  await run(project, 'npm', 'run', 'generate', '--', 'resource', 'Note', 'text:string');
  expect(await run(project, 'npx', 'jest')).toMatch(/notes\/tests\/api\.test/);
});

test('clean asks, refuses unsaved work, and keeps what the user added', async () => {
  const fork = await cloneOfBedplate('fork');
  const mine = 'app/containers/FeaturesPage/mine.ts';
  fs.writeFileSync(path.join(fork, mine), 'export default 1;\n');
  const clean = (...args) => attempt(fork, 'npm', 'run', 'clean', '--', ...args);
  await installQuickly(fork);
  expect((await clean('--yes')).output).toContain('uncommitted changes');
  await commit(fork);
  const head = await run(fork, 'git', 'rev-parse', 'HEAD');

  expect((await clean()).output).toMatch(/remove server\/board.*Nothing was changed/s);
  expect(await run(fork, 'git', 'status', '--porcelain')).toBe('');

  await run(fork, 'npm', 'run', 'clean', '--', '--yes', '--with', 'accounts');
  expect(has(fork, 'server/accounts')).toBe(true);
  expect(fs.readdirSync(path.join(fork, 'app/containers/FeaturesPage'))).toEqual(['mine.ts']);
  expect(has(fork, 'server/board')).toBe(false);
  expect(has(fork, 'app/containers/ThemeSelect')).toBe(false);
  expect(await run(fork, 'git', 'rev-parse', 'HEAD')).toBe(head);
  await run(fork, 'npm', 'run', 'typecheck');
});
