import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import prompts from 'prompts';
import { createIntl } from 'react-intl';
import { scratchFolder } from '../../testing/scratch';
import { ask } from '../ask';
import { parseCommandLine } from '../commandLine';
import { generate } from '../generate';
import { splitFields, toFields } from '../resource/fields';
import { toResourceNames } from '../resource/model';

// FormatJS's extractor does not load in Jest. resource.e2e.ts runs the real one.
jest.mock('../../intl/extract', () => ({ extractMessages: () => new Map() }));

const FILES = {
  'app/features.ts':
    "import start from 'containers/Start/feature';\nexport const features = [start];",
  'app/containers/Start/feature.ts': "export default { routes: [{ path: '/reports/:year' }] };",
  'app/containers/Start/constants.ts': "export const KEY = 'carts';",
  'app/i18n.ts': "export const DEFAULT_LOCALE = 'en'; export const locales = [{ code: 'en' }];",
  'app/shared/problems.ts': '',
  'server/settings.ts': '',
  'server/api/index.ts': "const FEATURES = [];\nrouter.get('/invoices/:id', show);",
};
const ACCOUNTS = {
  'server/accounts/index.ts': "schema.createTable('sessions'); sql`create table audit_logs (id)`",
};

function project(files = ACCOUNTS) {
  const root = scratchFolder({ ...FILES, ...files });
  const read = (file) => readFileSync(path.join(root, file), 'utf8');
  const list = () => readdirSync(root, { recursive: true }).sort();
  const request = (line) => parseCommandLine(['resource', ...splitFields(line)]).given;
  const run = (line, options) => generate(root, [line].flat().map(request), options);
  return { read, list, run };
}

describe('a resource’s names', () => {
  it.each([
    ['Person', '/people', 'people', 'People'],
    ['Category', '/categories', 'categories', 'Categories'],
    ['Status', '/statuses', 'statuses', 'Statuses'],
    ['Sheep', '/sheep', 'sheep', 'SheepList'],
    ['sales person', '/sales-people', 'sales_people', 'SalesPeople'],
    ['LineItem', '/line-items', 'line_items', 'LineItems'],
    ['APIKey', '/api-keys', 'api_keys', 'APIKeys'],
    ['FAQ', '/faqs', 'faqs', 'Faqs'],
    ['Café', '/cafes', 'cafes', 'Cafes'],
  ])('follow from %s', (name, path, table, Many) => {
    expect(toResourceNames(name)).toMatchObject({ path, table, Many });
  });

  it('take another plural', async () => {
    const { run, read } = project();
    await run('Person name:string --plural=persons');
    expect(read('app/containers/Persons/feature.ts')).toContain("'/persons/:id/edit'");
  });

  it('step aside for the generated code’s own', async () => {
    const { run, read } = project();
    await run(['Request name:string', 'Record name:string']);
    expect(read('app/containers/Requests/useRow.ts')).toContain('{ requestRow, request, load }');
    expect(read('app/containers/Records/reducer.ts')).toContain('Map<string, RecordRow>');
    expect(read('server/api/index.ts')).toContain('[createRequests, createRecords]');
  });
});

describe('a field', () => {
  it.each([
    ['due_date:date', true, { name: 'dueDate', column: 'due_date', label: 'Due date' }],
    ['due_date:date', false, { name: 'due_date', label: 'Due date' }],
    ['imageURL:string?', true, { name: 'imageUrl', label: 'Image URL', isOptional: true }],
    ['a-b-c?:text', true, { name: 'aBc', column: 'a_bc', isOptional: true }],
    ['größe:S,M?', true, { name: 'grosse', label: 'Größe', options: ['S', 'M'], isOptional: true }],
    ['user:string', false, { name: 'user' }],
  ])('is read from %s, with accounts: %s', (typed, hasAccounts, field) => {
    expect(toFields([typed], hasAccounts)).toMatchObject([field]);
  });

  it('keeps any value as text', async () => {
    const values = ["It's", '{a}', "<b>'{'", '${x}`', '*/\\', "'", '#1'];
    const { run, read } = project();
    await run(`Order kind:${values.join()}`);

    const texts = Object.entries(JSON.parse(read('app/translations/en.json'))).filter(([id]) =>
      id.includes('.options.'),
    );
    const intl = createIntl({ locale: 'en', messages: Object.fromEntries(texts) });
    expect(texts.map(([id]) => intl.formatMessage({ id }))).toEqual(values);
    const [, code] = /oneOf\((\[.*\])\)/s.exec(read('app/shared/orders/rules.ts'));
    expect(new Function(`return ${code}`)()).toEqual(values);
  });
});

describe('generate resource', () => {
  it('writes an API with accounts, and a mock without', async () => {
    const onServer = async (files) =>
      (await project(files).run('Order a:date'))
        .map(({ file }) => file)
        .filter((file) => file.startsWith('server/orders'));
    expect(await onServer(ACCOUNTS)).toContain('server/orders/tables.ts');
    expect(await onServer({})).toEqual(['server/orders/index.ts']);
  });

  it('imports nothing of the accounts where there are none', async () => {
    const { run, read } = project({});
    const code = (await run('Order a:date')).map(({ file }) => read(file)).join();
    expect(code).toContain('api/callApi');
    expect(code).not.toMatch(/Session|accounts|database/);
  });

  it('asks for the name, the plural and the fields', async () => {
    prompts.inject(['resource', 'Person', undefined, 'name:string "stage:new,in progress?"']);
    expect(await ask({})).toEqual({
      kind: 'resource',
      name: 'Person',
      plural: 'People',
      fields: ['name:string', 'stage:new,in progress?'],
    });
  });

  it('writes nothing in a dry run', async () => {
    const { run, list } = project();
    const before = list();
    expect(await run('Order a:date', { dryRun: true })).toContainEqual({
      verb: 'update',
      file: 'app/features.ts',
    });
    expect(list()).toEqual(before);
  });

  it.each([
    ['Order', 'needs a field'],
    ['Order customer', '"customer" cannot be a field'],
    ['Order total:money', '"money" is no type'],
    ['Order 1st:date', '"1st:date" cannot be a field'],
    ['Order a:date A:text', '"a" is there twice'],
    ['Order dueDate:date due_date:date', '"dueDate" is there twice'],
    ['Order a:x,y,x', 'the value "x" twice'],
    ['Order a:x,', 'is empty'],
    ['Order a:x,__proto__', '__proto__'],
    ['Order id:number', 'its own id'],
    ['Order owner_id:number', 'its own ownerId'],
    ['Order class:string', 'JavaScript reserves class'],
    ['Order select:string', 'SQL reserves select'],
    ['Order constructor:string', 'Record reserves constructor'],
    [`Order ${'a'.repeat(30)}:date`, 'at most 29'],
    ['Class a:date', 'JavaScript reserves class'],
    ['Draft a:date', 'needs selectDraft'],
    ['Value a:date', 'SQL reserves'],
    ['Session a:date', 'server/accounts/index.ts has it already'],
    ['AuditLog a:date', '"audit_logs" cannot be a table'],
    ['SqliteFile a:date', 'the database reserves'],
    ['Invoice a:date', 'answers at /api/invoices'],
    ['Report a:date', 'has a page at /reports/:year'],
    ['Setting a:date', 'server/settings.ts exists'],
    ['Problem a:date', 'app/shared/problems.ts exists'],
    ['Cart a:date', 'the key "carts"'],
    [['Order a:date', 'order b:date'], 'app/containers/Orders exists'],
  ])('refuses %s, and writes nothing', async (line, reason) => {
    const { run, list } = project();
    const before = list();
    await expect(run(line)).rejects.toThrow(reason);
    expect(list()).toEqual(before);
  });
});
