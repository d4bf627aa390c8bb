import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, expectAccessible, menu, test } from 'testing/e2e/fixtures';
import { copyProject, startScript } from 'testing/processes';
import { everyKey } from '../../../internals/suit/tests/everyKey';

const ON = '--styles --messages --lazy';
const OFF = '--no-styles --no-messages --no-lazy';

// Each kind has each option on and off. The last two have a reducer and a saga without the other.
const COMMANDS = [
  `component trial badge ${ON}`,
  `component trial-label ${OFF}`,
  `container TrialCart ${ON} --reducer --saga`,
  `container TrialNote ${OFF} --no-reducer --no-saga`,
  `page TrialDetail /trial/:id ${OFF} --no-reducer --no-saga`,
  'container TrialCount --reducer --no-saga',
  'container TrialLog --no-reducer --saga',
];

// Regional, right-to-left, and one that no project is likely to have already.
const LOCALE = 'ar-TD';

const ORDERS_PAGE = `import Button from 'components/Button';
import useSuit from './useSuit';

export default function SuitOrders() {
  const { ordersList, ordersError, submitLoadOrders } = useSuit();
  return (
    <>
      <Button onClick={() => submitLoadOrders({ id: 'a/b' })}>Load</Button>
      <samp>{ordersList?.map(({ id }) => id).join() ?? ordersError}</samp>
    </>
  );
}
`;

let project;
let server;

test.describe.configure({ mode: 'serial', timeout: 1_500_000 });

/** Runs a command in the copy, and fails the test with its output unless it succeeds. */
async function run(script, args = '') {
  const loader = script.startsWith('internals') ? ['--import', 'tsx'] : [];
  const all = [...loader, script, ...args.split(' ').filter(Boolean)];
  const failure = await new Promise((resolve) => {
    execFile(process.execPath, all, { cwd: project, maxBuffer: Infinity }, (error, stdout) =>
      resolve(error && `${error.message}\n${stdout}`),
    );
  });
  expect.soft(failure).toBeNull();
}

const generate = (args) => run('internals/generators/index.ts', args);
const suit = (args) => run('internals/suit/index.ts', args);

const read = (name) => readFileSync(path.join(project, name), 'utf8');

function write(name, text) {
  mkdirSync(path.dirname(path.join(project, name)), { recursive: true });
  writeFileSync(path.join(project, name), text);
}

test.beforeAll(() => {
  project = copyProject();
  // The file is optional, so everything here must work without it.
  rmSync(path.join(project, 'bedplate.config.ts'));
});

test.afterEach(() => server?.stop());

test.afterAll(() => project && rmSync(project, { recursive: true, force: true }));

test('a generated page opens in the dev server that is already running', async ({ page }) => {
  server = await startScript('server/index.ts', { args: ['--dev'], cwd: project });
  await page.goto(`${server.url}/trial-orders`);
  await expect(page.getByRole('heading', { name: 'Page not found' })).toBeVisible({
    timeout: 90_000,
  });

  await generate(`page trial orders ${ON} --reducer --saga`);
  await expect(page.getByRole('heading', { name: 'Trial orders' })).toBeVisible({
    timeout: 90_000,
  });
  await page.getByRole('button', { name: 'Add one' }).click();
  await expect(page.locator('output')).toHaveText('1');
  await expect(page.locator('output')).toHaveText('0');
  await expectAccessible(page);
  await menu(page).click();
  await expect(page.getByRole('link', { name: 'Trial orders' })).toBeVisible();
});

test('a copy with everything generated passes lint, types and tests', async () => {
  for (const command of COMMANDS) await generate(command);
  await generate(`language ${LOCALE}`);

  for (const [name, text] of Object.entries(everyKey)) write(name, text);
  await suit('ajax app/containers/TrialCart getItems');
  await suit('up --once');

  // Of a whole `npm test`, only what the generators can have changed.
  const touched = 'app/*/{Trial,Suit}*/**/*.{ts,tsx} app/{features,i18n}.ts';
  const lint = async () => {
    await run('node_modules/eslint/bin/eslint.js', `--max-warnings 0 ${touched}`);
    await run('node_modules/stylelint/bin/stylelint.mjs', 'app/**/*.css');
    await run('node_modules/prettier/bin/prettier.cjs', `--check ${touched} app/**/*.css`);
    await run('node_modules/typescript/bin/tsc');
    await run('internals/scripts/extractIntl.ts', '--check');
    await suit('check');
  };
  const jest = () => run('node_modules/jest/bin/jest.js', '--coverage --selectProjects app');
  await Promise.all([lint(), jest()]);
});

test('its build fetches from a suit.json’s URL, and mirrors for a right-to-left language', async ({
  page,
}) => {
  write('app/containers/SuitOrders/index.tsx', ORDERS_PAGE);
  const index = 'app/containers/TrialOrders/index.tsx';
  const withOrders = read(index).replace('</Page>', '<SuitOrders /></Page>');
  write(index, `import SuitOrders from 'containers/SuitOrders';\n${withOrders}`);
  const catalogue = `app/translations/${LOCALE}.json`;
  const texts = JSON.parse(read(catalogue));
  write(catalogue, JSON.stringify({ ...texts, 'app.TrialOrders.title': 'الطلبات' }));
  await run('internals/scripts/build.ts');
  server = await startScript('server/index.ts', { cwd: project });

  const answers = [{ status: 503 }, { json: [{ id: 7 }] }];
  await page
    .context()
    .route('**/api/customers/a%2Fb/orders', (route) => route.fulfill(answers.shift()));
  await page.goto(`${server.url}/trial-orders`, { waitUntil: 'networkidle' });
  await page.getByRole('button', { name: 'Load' }).click();
  await expect(page.locator('samp')).toContainText('503');
  await page.getByRole('button', { name: 'Load' }).click();
  await expect(page.locator('samp')).toHaveText('7');

  const button = page.getByRole('button', { name: 'Add one' });
  const isOnTheLeft = async () => (await button.boundingBox()).x < page.viewportSize().width / 2;
  expect(await isOnTheLeft()).toBe(true);
  await page.getByRole('combobox', { name: 'Language' }).selectOption(LOCALE);
  await expect(page.getByRole('heading', { name: 'الطلبات' })).toBeVisible();
  expect(await isOnTheLeft()).toBe(false);
});
