import { mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, rows, test } from 'testing/e2e/fixtures';
import { startScript } from 'testing/processes';
import { ROOT } from '../../../internals/paths';
import { FIRST_RELEASE, SECOND_RELEASE } from '../../../starter/tests/releases';
import {
  attempt,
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

test.describe.configure({ timeout: 1_500_000 });

const SUIT = {
  cart: {
    initialState: { items: [], isLoading: false },
    actions: { clearCart: { passAsProp: true, set: { items: [] } } },
  },
};

const ORDER_ROUTES = `import { Router } from 'express';
import type { User } from '../../app/api/board/types';
import type { Api, ApiContext } from '../api';
import { openDatabase } from '../board/database';
import { parseJson } from '../board/input';
import { requireUser } from '../board/sessions';
import { timestamp } from '../board/time';

export async function createOrders({ settings, log }: ApiContext): Promise<Api> {
  const { query, close } = await openDatabase(settings.databaseUrl, log);
  const router = Router().post('/orders', parseJson, async (request, response) => {
    const user: User = await requireUser(query, request);
    const order = { ownerId: user.id, placedAt: timestamp() };
    await query((db) => db.insertInto('orders').values(order).execute());
    response.json(await query((db) => db.selectFrom('orders').select('ownerId').execute()));
  });
  return { router, close };
}
`;

const MIGRATION = `  '003-orders': {
    up: ({ schema }: Kysely<unknown>) =>
      schema
        .createTable('orders')
        .addColumn('owner_id', 'integer', belongsTo('accounts.id'))
        .addColumn('placed_at', 'text', required)
        .execute(),
  },
`;

const OWN_TEST = `import { createTestStore } from '../../internals/testing/renderWithProviders';

it('has a router', () => {
  expect(createTestStore({ path: '/a' }).store.getState().router.location.pathname).toBe('/a');
});
`;

let release;

test.beforeAll(() => {
  release = bedplateOf(FIRST_RELEASE);
});

test.afterAll(removeFolders);

async function createOld(...flags) {
  const project = path.join(newFolder(), 'shop');
  await run(ROOT, ...release, 'create', project, '--no-install', ...flags);
  return project;
}

async function addOwnWork(project) {
  const generate = (...args) => run(project, ...TSX, 'internals/generators/index.ts', ...args);
  await generate('page', 'Orders', '/orders');
  await generate('language', 'fr');
  edit(project, 'app/translations/fr.json', 'Orders.title": ""', 'Orders.title": "Commandes"');
  write(project, 'app/containers/Cart/suit.json', JSON.stringify(SUIT));
  await run(project, ...TSX, 'internals/suit/index.ts', 'up', '--once');
  write(project, 'app/mine.ts', "export { default } from 'components/RepoList/Skeleton';\n");

  write(project, 'server/orders/index.ts', ORDER_ROUTES);
  edit(
    project,
    'server/api/index.ts',
    /^(?=import type . Settings)/m,
    "import { createOrders } from '../orders';\n",
  );
  edit(project, 'server/api/index.ts', /^(?=\];)/m, '  createOrders,\n');
  edit(project, 'server/board/database/migrations.ts', /(?<=addTopics \},\n)/, MIGRATION);
  edit(
    project,
    'server/board/database/schema.ts',
    /^(?=\})/m,
    '  orders: { ownerId: number; placedAt: string };\n',
  );
  edit(project, 'internals/build/budget.ts', '105_000', '140_000');
  await commit(project);
}

test('a project of the first release keeps its work and its database', async ({ page, github }) => {
  const project = await createOld('--example');
  await installQuickly(project);
  await addOwnWork(project);
  const env = { DATABASE_URL: 'file:data/app.sqlite', GITHUB_API_URL: github.url };
  const account = { email: 'early@example.test', password: 'from the first release' };

  const old = await startScript('server/board/tests/main.ts', { cwd: project, env });
  try {
    await post(page, `${old.url}/api/accounts`, account);
    await post(page, `${old.url}/api/topics/react/links`, {
      url: 'a.test',
      description: 'Old link',
    });
    await post(page, `${old.url}/api/orders`);
  } finally {
    await old.stop();
  }

  const output = await run(project, ...BEDPLATE, 'upgrade');
  expect(output).toMatch(/What moved:.*Orders\/feature\.ts.*`budget: 140_000`/s);
  expect(output).toMatch(/stays ejected.*internals\/build\/budget\.ts/s);
  expect(output).not.toContain('needs your attention');
  expect(await run(project, 'git', 'status', '--porcelain')).toBe('');
  await run(project, 'npm', 'test');
  await run(project, 'npm', 'run', 'build');

  const site = await startScript('server/index.ts', { cwd: project, env });
  try {
    // The old cookie still signs in, and so does the old password.
    expect(await post(page, `${site.url}/api/orders`)).toEqual([{ ownerId: 1 }, { ownerId: 1 }]);
    await post(page, `${site.url}/api/session`, account);
    await page.goto(`${site.url}/topics/react`);
    await expect(page.getByRole('link', { name: 'Old link' })).toBeVisible();
    await page.goto(`${site.url}/?user=has-3`);
    await expect(rows(page)).toHaveCount(3);
    await page.goto(`${site.url}/orders`);
    await page.getByRole('combobox', { name: 'Language' }).selectOption('fr');
    await expect(page.getByRole('heading', { name: 'Commandes' })).toBeVisible();
  } finally {
    await site.stop();
  }
});

test('a blank project of the first release takes the package, and its imports follow', async () => {
  const project = await createOld();
  write(project, 'app/tests/mine.test.ts', OWN_TEST);
  await commit(project);
  await installQuickly(project);

  expect(await run(project, ...BEDPLATE, 'upgrade')).not.toMatch(
    /needs your attention|ejected|yours now/,
  );

  expect(has(project, 'internals')).toBe(false);
  expect(await run(project, 'npm', 'test')).toContain('app/tests/mine.test.ts');
});

test('a project that went through the second release gets rid of the proxy that it kept', async () => {
  const project = await createOld();
  await run(project, ...bedplateOf(SECOND_RELEASE), 'upgrade', '--no-install');
  const upgrade = () => run(project, ...BEDPLATE, 'upgrade', '--no-install');
  expect(has(project, 'server/apiProxy.ts')).toBe(true);

  await run(project, 'git', 'branch', 'unedited');
  edit(project, 'server/apiProxy.ts', /$/, '// Mine\n');
  await commit(project);
  expect(await upgrade()).toContain('server/apiProxy.ts hides the newer');
  expect(read(project, 'server/apiProxy.ts')).toContain('// Mine');

  await run(project, 'git', 'checkout', 'unedited');
  expect(await upgrade()).not.toContain('apiProxy');
  expect(has(project, 'server/apiProxy.ts')).toBe(false);
});

test('a cleaned project of the first release keeps the example’s component that it uses', async () => {
  const project = await createOld('--example');
  write(project, 'app/mine.ts', "export { default } from 'components/RepoList/Skeleton';\n");
  await commit(project);
  mkdirSync(path.join(project, 'node_modules'));
  for (const name of ['tsx', 'jsonc-parser']) {
    symlinkSync(path.join(ROOT, 'node_modules', name), path.join(project, 'node_modules', name));
  }
  await run(project, ...TSX, 'internals/trim/clean.ts', '--yes');
  await commit(project);

  const output = await run(project, ...BEDPLATE, 'upgrade', '--no-install');

  expect(output).toContain('app/components/RepoList/Skeleton.tsx is yours now');
  expect(has(project, 'internals')).toBe(false);
  expect(has(project, 'app/components/RepoList/styles.module.css')).toBe(true);
  expect(
    ['Session', 'Board', 'ThemeSelect'].filter((name) => has(project, 'app/containers', name)),
  ).toEqual([]);
  expect(await run(project, ...BEDPLATE, 'upgrade', '--no-install')).toContain('up to date');
});

test('an edit that the upgrade cannot carry over is a conflict, with advice', async () => {
  const project = await createOld();
  edit(project, 'app/configureStore.ts', 'i18nMiddleware]', 'i18nMiddleware, mine]');
  await commit(project);

  const { ok, output } = await attempt(project, ...BEDPLATE, 'upgrade', '--no-install');

  expect(ok).toBe(false);
  expect(output).toMatch(/app\/configureStore.ts: .*`middleware`/);
  expect(read(project, 'app/configureStore.ts')).toContain('mine]');
  expect(has(project, 'server/database')).toBe(false);
  await run(project, 'git', 'merge', '--abort');
  expect(await run(project, 'git', 'status', '--porcelain')).toBe('');
});
