import prompts from 'prompts';
import { createIntl } from 'react-intl';
import { ask } from '../ask';
import { toFields } from '../resource/fields';
import { toResourceNames } from '../resource/model';
import { ACCOUNTS, project } from './project';

// FormatJS's extractor does not load in Jest. resource.e2e.ts runs the real one.
jest.mock('../../intl/extract', () => ({ extractMessages: () => new Map() }));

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
    await run(['Description name:string', 'Record name:string', 'Draft a:date', 'Sample a:date']);
    expect(read('app/containers/Descriptions/columns.tsx')).toContain('Column<DescriptionRow>');
    expect(read('server/api/index.ts')).toContain('[createDescriptions, createRecords, ');
  });
});

describe('a field', () => {
  it.each([
    ['due_date:date', true, { name: 'dueDate', column: 'due_date', label: 'Due date' }],
    ['due_date:date', false, { name: 'due_date', label: 'Due date' }],
    ['imageURL:string?', true, { name: 'imageUrl', label: 'Image URL', isOptional: true }],
    ['a-b-c?:text', true, { name: 'aBc', column: 'a_bc', isOptional: true }],
    ['größe:S,M?', true, { name: 'grosse', label: 'Größe', options: ['S', 'M'], isOptional: true }],
    ['mail:email:unique', true, { type: 'email', isUnique: true, isOptional: false }],
    ['mail:email?:unique', true, { type: 'email', isUnique: true, isOptional: true }],
    ['mail:email:unique?', true, { type: 'email', isUnique: true, isOptional: true }],
    ['ratio:4:3,16:9', true, { options: ['4:3', '16:9'], isUnique: false }],
    ['size:S,M', true, { name: 'size' }],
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
    expect(code).toContain('restEndpoints');
    expect(code).not.toMatch(/Session|accounts|database/);
  });

  it('gives a relation its target’s overrides, also a relation to itself', async () => {
    const { run, read } = project({});
    await run(['Sheep tag:string mother:Sheep?', 'Fleece sheep:Sheep']);
    expect(read('app/shared/sheep/rules.ts').match(/import .*backEnd';/g)).toEqual([
      "import { sheepBackEnd } from './backEnd';",
    ]);
    expect(read('app/shared/fleeces/rules.ts')).toMatch(/sheep\/backEnd.*backEnd: sheepBackEnd/s);
  });

  it('asks for the name, the plural, the fields and the access', async () => {
    prompts.inject([
      'resource',
      'Person',
      undefined,
      'name:string "stage:new,in progress?"',
      'shared',
    ]);
    expect(await ask({})).toEqual({
      kind: 'resource',
      name: 'Person',
      plural: 'People',
      fields: ['name:string', 'stage:new,in progress?'],
      access: 'shared',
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
    ['Order total:decimal', '"decimal" is no type'],
    ['Order buyer:Buyer', 'there is no resource "Buyer"'],
    ['Order parent:orders?', 'Write Order.'],
    ['Order parent:Order', 'Add a ?'],
    ['Order owner:Order?', 'its own ownerId'],
    ['Order version:Order?', 'its own version'],
    ['Order parent:Order? parent:string', '"parent" is there twice'],
    ['Order parent:Order? parent_id:integer', '"parentId" is there twice'],
    ['Order paid:boolean:unique', 'cannot be unique'],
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
    ['Order constructor:string', 'JavaScript reserves constructor'],
    [`Order ${'a'.repeat(30)}:date`, 'at most 29'],
    ['Class a:date', 'JavaScript reserves class'],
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

describe('a relation', () => {
  const CUSTOMER = 'Customer email:email name:string';
  const DETAIL = 'app/containers/Customers/DetailPage.tsx';

  it('is a foreign key to its target, whose page lists the rows that refer to it', async () => {
    const { run, read } = project();
    await run([CUSTOMER, 'Bill customer:Customer payer_id:Customer? previous:Bill?']);

    expect(read('app/shared/bills/rules.ts')).toContain(
      "payerId: optional(reference({ path: '/customers', table: 'customers', title: 'name' }))",
    );
    expect(read('server/bills/tables.ts')).toContain('needs: [accountTables, customerTables]');
    expect(read('server/bills/tables.ts').match(/references\('\w+/g)).toHaveLength(3);
    expect(read(DETAIL).match(/field="\w+"/g)).toEqual(['field="customerId"', 'field="payerId"']);
    expect(read('app/containers/Bills/DetailPage.tsx')).toContain('field="previousId"');
  });

  it('goes to a resource that has a type’s name, if it is written with a capital', async () => {
    const { run, read } = project({});
    await run(['Email subject:string', 'Reply to:Email copy_id:Email? from:email']);
    expect(read('app/shared/replies/rules.ts')).toMatch(
      /toId: reference.*copy_id: optional\(reference.*from: email\(\)/s,
    );
  });

  it('leaves a parent’s page alone that has no clear place, and says what to add', async () => {
    const { run, read, edit } = project();
    await run(CUSTOMER);
    edit(DETAIL, /<Details .*\/>/, '<p>{row.name}</p>');
    const [before, notes] = [read(DETAIL), []];
    await run('Bill customer:Customer', { onNote: (note) => notes.push(note) });

    expect(read(DETAIL)).toBe(before);
    expect(notes[0]).toMatch(/Customers\/DetailPage.tsx.*<RelatedRows.*import billResource/s);
  });
});
