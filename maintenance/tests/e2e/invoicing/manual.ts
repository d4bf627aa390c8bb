// The README's product, and what the manual's page on resources adds to it, taken from those pages.
import { ROOT } from '../../../../internals/paths';
import { attributesOf } from '../../../lessons/excerpts';
import { FENCE } from '../../../lessons/markdown';
import { edit, read, run, write } from '../../projects';

export const generate = (project, line) =>
  run(project, 'npm', 'run', 'generate', '--', ...line.replaceAll("'", '').split(' '));

export const README_COMMANDS = read(ROOT, 'README.md').match(/(?<=^npm run generate -- ).*/gm);

export function recipe(name, page = 'resources.md') {
  const blocks = [...read(ROOT, 'docs', page).matchAll(FENCE)];
  return blocks.find(([, , opening]) => attributesOf(opening).recipe === name)[3];
}

const RULES = 'app/shared/invoices/rules.ts';
const TABLES = 'server/invoices/tables.ts';
const [COLUMNS, DETAIL, FORM, MESSAGES] = [
  'columns.tsx',
  'DetailPage.tsx',
  'FormPage.tsx',
  'messages.ts',
].map((name) => `app/containers/Invoices/${name}`);

const message = (key, text) => `${key}: { id: 'app.Invoices.${key}', defaultMessage: '${text}' },`;
const addMigration = (project, name) =>
  edit(project, TABLES, /^ {2}\}\),\n\};/m, `${recipe(name)}$&`);

export function addOwnLogic(project) {
  edit(project, RULES, '  sortable:', `${recipe('check')}$&`);
  edit(project, RULES, 'version: number;', '$& isOverdue: boolean;');
  write(project, 'server/invoices/hooks.ts', recipe('hooks'));
  edit(project, 'server/invoices/hooks.ts', /^\};/m, `${recipe('route')}$&`);
  edit(
    project,
    'server/invoices/hooks.ts',
    'import type { Hooks }',
    "import { fromCents } from '../../app/shared/money';\n$&",
  );
  edit(project, MESSAGES, 'export default defineMessages({', `$&${message('pay', 'Mark as paid')}`);
  edit(project, MESSAGES, 'labels = defineMessages({', `$&${message('isOverdue', 'Overdue')}`);
  edit(project, COLUMNS, 'import {', '$& BooleanValue,');
  edit(project, COLUMNS, /^\];/m, `${recipe('column')}$&`);
  edit(project, DETAIL, 'resource={resource} id={id}', `$& ${recipe('button')}`);
  edit(project, DETAIL, /^/, "import { FormattedMessage } from 'react-intl';\n");
  edit(
    project,
    DETAIL,
    'import ResourceDetail',
    "import ActionButton from 'containers/Resource/ActionButton';\n$&",
  );
  edit(project, DETAIL, 'import resource', "import messages from './messages';\n$&");
  write(project, 'server/invoices/tests/api.test.ts', recipe('api-test'));
  write(project, 'app/containers/Invoices/tests/pay.test.tsx', recipe('page-test'));
}

export function renameDue(project) {
  // Not in a message's id, nor in an earlier migration.
  for (const file of [
    RULES,
    MESSAGES,
    COLUMNS,
    FORM,
    'server/invoices/hooks.ts',
    'server/invoices/tests/api.test.ts',
  ]) {
    edit(project, file, /(?<!Invoices\.labels\.)\bdue\b/g, 'dueOn');
  }
  edit(project, TABLES, 'due: string', 'dueOn: string');
  addMigration(project, 'rename');
}

export function removeReference(project) {
  edit(project, RULES, /^ +reference: .*\n|\s*'reference',?/gm, '');
  edit(project, TABLES, /^ +reference: .*\n/m, '');
  edit(project, MESSAGES, /^ +reference: .*\n/m, '');
  edit(project, COLUMNS, /\{\s+name: 'reference',[^]*?\/>,?\s+\},/, '');
  edit(project, FORM, /^.*'reference'.*\n/m, '');
  addMigration(project, 'remove');
}

export function hideDrafts(project) {
  write(project, 'server/posts/policy.ts', recipe('policy'));
  edit(project, 'server/posts/tests/api.test.ts', /^testApi.*\n/m, recipe('policy-test'));
}

export function shareCustomers(project) {
  const [policy, tables, test] = ['policy', 'tables', 'tests/api.test'].map(
    (name) => `server/customers/${name}.ts`,
  );
  edit(project, policy, /\bowner\b/g, 'signedIn');
  edit(project, test, '(customerDescription', "$&, { access: 'shared' }");
  edit(project, tables, 'createOwnedTable,', 'ALL_USERS, $&');
  edit(project, tables, /^ {2}\}\),\n\};/m, `${recipe('share')}$&`);
}

/** For the project's own `npm test`, and so for both engines. */
export const OLD_ROWS_TEST = `import { createAccounts } from '../../accounts';
import { ENGINES } from '../../accounts/tests/databases';
import { serve } from '../../accounts/tests/serve';
import { createVisitor, PASSWORD } from '../../accounts/tests/visitor';
import { connectDatabase } from '../../database';
import { invoiceTables } from '../tables';

const firstDay = {
  ...invoiceTables,
  migrations: (engine) => ({ '001-table': invoiceTables.migrations(engine)['001-table'] }),
};

it.each(ENGINES)('a row of the first day is whole and found on %s', async (_engine, newDatabase) => {
  const [url, email] = [await newDatabase(), 'first@example.test'];
  let database;
  const createOld = async (context) => {
    database = await connectDatabase(context, firstDay);
    return { router: (_request, _response, next) => next(), close: database.close };
  };
  const before = await serve(url, { features: [createAccounts, createOld] });
  await createVisitor(before.api).signUp(email);
  await database.query(async (db) => {
    await db.insertInto('customers').values({ ownerId: 1, name: 'Early', email }).execute();
    const invoice = { title: 'Old', customerId: 1, amount: 1250, due: '2030-01-31', status: 'sent' };
    await db.insertInto('invoices').values({ ownerId: 1, ...invoice }).execute();
  });
  await before.stop();

  const after = await serve(url);
  const { ask } = createVisitor(after.api);
  await ask('GET', '/session');
  await ask('POST', '/session', { email, password: PASSWORD });
  const { body } = await ask('GET', '/invoices?q=30+days&sort=dueOn');
  await after.stop();
  expect(body.items).toMatchObject([
    { title: 'Old', amount: 12.5, dueOn: '2030-01-31', notes: null, terms: '30 days', customer: { name: 'Early' } },
  ]);
});
`;
