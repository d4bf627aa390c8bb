import path from 'node:path';
import { expect, test } from '@playwright/test';
import { startScript } from 'testing/processes';
import { ROOT } from '../../../internals/paths';
import { saveTree } from '../../../internals/trim/tree';
import { oldApp } from '../../../starter/migrate/tests/oldApps';
import { SECOND_RELEASE } from '../../../starter/tests/releases';
import {
  BEDPLATE,
  bedplateOf,
  commit,
  edit,
  has,
  installQuickly,
  newFolder,
  post,
  read,
  removeFolders,
  run,
  TSX,
  write,
} from '../projects';

test.describe.configure({ mode: 'parallel', timeout: 900_000 });

const OWN_TEST = `import { screen } from '@testing-library/react';
import fc from 'fast-check';
import { renderWithProviders } from '../../internals/testing/renderWithProviders';

it('renders any number', () => {
  const [number] = fc.sample(fc.nat(), { seed: 1 });
  renderWithProviders(<p>{number}</p>);
  expect(screen.getByText(String(number))).toBeInTheDocument();
});
`;

const OWN_SCRIPT = `import { generate } from '../internals/generators/generate';

void generate(process.cwd(), [{ kind: 'component', name: 'Badge' }]);
`;

let release;

test.beforeAll(() => {
  release = bedplateOf(SECOND_RELEASE);
});

test.afterAll(removeFolders);

async function createOld(...flags) {
  const project = path.join(newFolder(), 'shop');
  await run(ROOT, ...release, 'create', project, '--no-install', ...flags);
  return project;
}

async function whileServing(project, work) {
  const env = { DATABASE_URL: 'file:data/app.sqlite' };
  const server = await startScript('server/index.ts', { cwd: project, env });
  await work(server.url).finally(server.stop);
}

test('a product of the second release loses internals/, and keeps its work and its rows', async ({
  page,
}) => {
  const project = await createOld('--with', 'accounts');
  await installQuickly(project);
  await run(
    project,
    'npm',
    'run',
    'generate',
    '--',
    'resource',
    'Order',
    'customer:string',
    'paid:boolean',
  );
  write(project, 'app/tests/mine.test.tsx', OWN_TEST);
  write(project, 'scripts/badge.mjs', OWN_SCRIPT);
  write(
    project,
    'server/tags.ts',
    "import { List } from 'immutable';\n\nexport const tags = List();\n",
  );
  edit(project, 'app/components/Layout/messages.ts', "'Shop'", `"Zoë's {Shop}"`);
  edit(project, 'app/containers/HomePage/index.tsx', "'react-intl';", '$& // Mine');
  edit(project, 'eslint.config.mjs', "eqeqeq: 'error',", "$&\n      'no-proto': 'error',");
  edit(project, 'tsconfig.json', '"strict": true,', '$&\n    "allowUnusedLabels": false,');
  edit(project, 'package.json', 'check.mjs lint', 'check.mjs mine lint');
  await run(project, 'npm', 'pkg', 'set', 'scripts.mine=node --version');
  await commit(project);

  // The old server needs a build only for its pages.
  write(project, 'build/site.json', JSON.stringify({ basePath: '/', routes: [], notFound: {} }));
  const account = { email: 'early@example.test', password: 'from the second release' };
  await whileServing(project, async (url) => {
    await post(page, `${url}/api/accounts`, account);
    await post(page, `${url}/api/orders`, { customer: 'Grüße & Co', paid: true });
  });

  expect(await run(project, ...BEDPLATE, 'upgrade')).not.toMatch(/needs your attention|ejected/);

  expect(await run(project, 'git', 'status', '--porcelain')).toBe('');
  expect(read(project, 'app/containers/HomePage/index.tsx')).not.toContain('STEPS');
  expect(['internals', 'docs'].filter((name) => has(project, name))).toEqual([]);
  expect(read(project, 'eslint.config.mjs') + read(project, 'tsconfig.json')).toMatch(
    /no-proto.*allowUnusedLabels/s,
  );
  const { dependencies, devDependencies } = JSON.parse(read(project, 'package.json'));
  expect(dependencies).toHaveProperty('immutable');
  expect(devDependencies).toHaveProperty('fast-check');
  expect(devDependencies).not.toHaveProperty('sharp');

  await run(project, ...TSX, 'scripts/badge.mjs');
  const generate = (...args) => run(project, 'npm', 'run', 'generate', '--', ...args);
  await generate('resource', 'Parcel', 'label:string', 'order:Order');
  await generate('field', 'Order', 'total:money', 'stage:new,done?', '--default=9.50');
  await expect(generate('field', 'Order', 'first:Parcel?')).rejects.toThrow('a slice of their own');
  const tested = await run(project, 'npm', 'test');
  for (const name of ['tests/mine.test', 'Badge/tests', 'orders/tests', 'parcels/tests', '✓ mine'])
    expect(tested).toContain(name);

  await run(project, 'npm', 'run', 'build');
  await whileServing(project, async (url) => {
    // The old cookie still signs in, and so does the old password.
    await page.goto(`${url}/orders`);
    await expect(page.getByRole('link', { name: 'Grüße & Co' })).toBeVisible();
    await expect(page).toHaveTitle("Orders · Zoë's {Shop}");
    await post(page, `${url}/api/session`, account);

    // The old resource has its new field, and a new one refers to it.
    await post(page, `${url}/api/parcels`, { label: 'First box', orderId: 1 });
    await page.goto(`${url}/parcels`);
    await page.getByRole('link', { name: 'Grüße & Co' }).click();
    await expect(page.getByRole('definition')).toHaveText(['Grüße & Co', 'Yes', '$9.50', '–']);
    await expect(page.getByRole('region', { name: 'Parcels' })).toContainText('First box');
  });
});

test('one that edited internals/ stays ejected, and is told so', async () => {
  const project = await createOld('--without', 'suit');
  edit(project, 'internals/scripts/analyze.ts', 'LARGEST = 15', 'LARGEST = 40');
  edit(project, 'internals/paths.ts', "'Shop'", "'Emporium'");
  edit(project, 'internals/deploy/nginx.conf', '8080', '8181');
  await commit(project);

  const output = await run(project, ...BEDPLATE, 'upgrade', '--no-install');

  expect(output).toMatch(/stays ejected.*internals\/scripts\/analyze\.ts/s);
  expect(read(project, 'internals/scripts/analyze.ts')).toContain('LARGEST = 40');
  expect(read(project, 'app/brand.ts')).toContain("name: 'Emporium'");
  expect(read(project, 'nginx.conf')).toContain('8181');
  expect(read(project, 'package.json')).toMatch(/^(?!.*"check-suit").*"file:internals"/s);
  expect(await run(project, ...BEDPLATE, 'upgrade', '--no-install')).toContain('up to date');

  await run(project, ...BEDPLATE, 'upgrade', '--no-install', '--uneject');
  expect(has(project, 'internals')).toBe(false);
  expect(read(project, 'package-lock.json')).toContain('file:.bedplate/toolchain-');
  expect(read(project, 'app/brand.ts')).toContain("name: 'Emporium'");
});

test('an app that the second release migrated takes the package, and passes its tests', async ({
  page,
}) => {
  const repository = newFolder();
  const app = path.join(repository, 'web');
  saveTree(app, oldApp('ferries'));
  write(app, 'server/port.js', "module.exports = parseInt(process.env.PORT || '4100', 10);\n");
  write(
    app,
    'server/index.js',
    "const app = express();\napp.get('/health', (req, res) => res.send('fine'));\n",
  );
  write(app, 'internals/mocks/picture.js', "module.exports = 'PICTURE';\n");
  await run(repository, 'git', 'init');
  await commit(repository);
  await run(app, ...release, 'migrate', '--no-install');
  await installQuickly(app);

  expect(await run(app, ...BEDPLATE, 'upgrade')).not.toMatch(/needs your attention|ejected/);

  expect([has(app, 'internals'), has(app, 'tools/mocks/picture.js')]).toEqual([false, true]);
  expect(JSON.parse(read(app, 'package.json')).config.port).toBe(4100);
  await run(app, 'npm', 'run', 'generate', '--', 'page', 'Fares', '--reducer');
  await run(app, 'npm', 'run', 'generate', '--', 'resource', 'Port', 'name:string');
  await run(app, 'npm', 'run', 'generate', '--', 'field', 'Port', 'next:Port?', 'fee:money');
  const tested = await run(app, 'npm', 'test');
  for (const name of ['Crossings', 'Fares', 'Ports'])
    expect(tested).toContain(`${name}/tests/index.test`);

  await run(app, 'npm', 'run', 'build');
  await whileServing(app, async (url) => {
    await page.goto(url);
    await expect(page.getByRole('heading')).toHaveText("Départ pour l'Ouessant+Sein");
    expect(await (await page.request.get(`${url}/health`)).text()).toBe('fine');
  });
});
