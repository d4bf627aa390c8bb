import prompts from 'prompts';
import { askForDefault } from '../ask';
import { initialValue } from '../field/initialValue';
import { toFields } from '../resource/fields';
import { project } from './project';

// FormatJS's extractor does not load in Jest. resource.e2e.ts runs the real one.
jest.mock('../../intl/extract', () => ({ extractMessages: () => new Map() }));

const FORM = 'app/containers/Bills/FormPage.tsx';
const RULES = 'app/shared/bills/rules.ts';
const TABLES = 'server/bills/tables.ts';

async function shop(files) {
  const made = project(files);
  await made.run(['Customer name:string', 'Bill title:string customer:Customer due:date']);
  return made;
}

describe('generate field', () => {
  it('gives the pages that the resource would have had with the field from the start', async () => {
    const fields =
      'notes:text? kind:a,b? total:money? site:url?:unique paid:boolean payer:Customer? at:datetime?';
    const [later, atOnce] = [await shop(), project()];
    await later.addField(`Bill ${fields}`);
    await atOnce.run([
      'Customer name:string',
      `Bill title:string customer:Customer due:date ${fields}`,
    ]);

    const ofPages = ({ contents }) =>
      contents()
        .filter(([file]) => /^app.*\.tsx?$/.test(file))
        .map(([file, code]) => [file, code.replace(/,?\s+/g, '')]);
    expect(ofPages(later)).toEqual(ofPages(atOnce));
    expect(
      later
        .read(TABLES)
        .match(/(?<=')\d{3}-[\w-]+/g)
        .at(-1),
    ).toBe('008-add-at');
  });

  it('gives old rows the default, as text', async () => {
    const { addField, read } = await shop();
    await addField("Bill code:string --default=it's${x}`");
    expect(read(TABLES)).toContain('required(column).defaultTo("it\'s${x}`")');
    expect(read(TABLES)).toContain("{ text: ['code'] }");
  });

  it('needs no default for a mock, and writes no table', async () => {
    const { addField } = await shop({});
    const files = (await addField('Bill total:money')).map(({ file }) => file);
    expect(files).toContain(RULES);
    expect(files.filter((file) => file.startsWith('server'))).toEqual([]);
  });

  it('keeps the owner’s edits, and stays out of their groups and conditions', async () => {
    const { addField, read, edit } = await shop();
    edit(FORM, /<DateField .*\/>/, '{id && <fieldset>{/* Mine */}$&</fieldset>}');
    edit(RULES, 'due: date(),', 'due: date() // Mine');
    edit(FORM, /\n/g, '\r\n');
    await addField('Bill notes:text?');

    expect(read(FORM)).toMatch(/Mine.*<\/fieldset>\s+\)\}\r\n\s+<MultilineField/s);
    expect(read(RULES)).toMatch(/due: date\(\), \/\/ Mine\s+notes: optional/);
  });

  it('goes after a loop over the fields, under the name that the form has there', async () => {
    const { addField, read, edit } = await shop();
    const loop =
      "{({ field }) => <>{['title'].map((name) => <p key={name}><TextField {...field(name)} /></p>)}</>}";
    edit(FORM, /\{\(form\) =>.*\)\}(?=\s+<\/ResourceForm>)/s, loop);
    await addField('Bill notes:text?');
    expect(read(FORM)).toMatch(/\)\)\}\s+<MultilineField \{\.\.\.field\('notes'\)\}/);
  });

  it('puts a relation’s migration where both tables are there', async () => {
    const { addField, read, run } = await shop();
    await addField('Customer lastBill:Bill?');
    expect(read(TABLES)).toMatch(/002-add-last_bill_id.*alterTable\('customers'\)/s);
    expect(read('server/customers/tables.ts')).toMatch(
      /lastBillId: number \| null.*needs: \[accountTables\]/s,
    );

    await run('Region name:string');
    await addField('Customer region:Region?');
    expect(read('server/customers/tables.ts')).toContain('needs: [accountTables, regionTables]');
  });

  it.each([
    ['the form has no fields that it knows', FORM, /form\.field/g, 'bind'],
    [
      'the form has the component’s name for something else',
      FORM,
      /^/,
      "import MultilineField from './Mine';\n",
    ],
    [
      'the form is only a loop',
      FORM,
      /\{\(form\) =>.*\)\}(?=\s+<\/Res)/s,
      '{(form) => names.map((name) => <TextField {...form.field(name)} />)}',
    ],
    ['the form does not compile', FORM, '</ResourceForm>', ''],
    ['the rules are computed', RULES, /(?<=billRules = )\{[^;]*\}/, 'strict($&)'],
    ['a migration has no number', TABLES, '001-table', 'first'],
  ])('changes nothing where %s, and prints each addition', async (_case, file, from, to) => {
    const { addField, edit, contents } = await shop();
    edit(file, from, to);
    const before = contents();
    const { message } = await addField('Bill notes:text?').catch((error) => error);

    expect(contents()).toEqual(before);
    expect(message.split('\n')[0]).toContain(`no safe place for notes in ${file}.`);
    for (const code of [
      'notes: optional(multiline())',
      "form.field('notes')",
      "addColumn('notes', 'text')",
    ]) {
      expect(message).toContain(code);
    }
  });

  it.each([
    ['Bills a:date?', 'There is no resource "Bills". The resources are: Bill, Customer.'],
    ['Bill Title:text?', 'has a field "title" already'],
    ['Bill customer:string?', 'has a field "customer" already'],
    ['Bill a:date? buyer:Buyer?', 'no resource "Buyer"'],
    ['Bill a:date? total:money', 'Give one with --default'],
    ['Bill total:money --default=1.234', 'Give an amount such as 12.50'],
    ['Bill code:string:unique --default=x', 'cannot all have the same value'],
    ['Bill payer:Customer', 'have nothing to refer to'],
    ['Bill a:date? --default=2030-01-31', '--default is for one required field'],
  ])('refuses %s, and changes nothing', async (line, reason) => {
    const { addField, contents } = await shop();
    const before = contents();
    await expect(addField(line)).rejects.toThrow(reason);
    expect(contents()).toEqual(before);
  });
});

describe('a default', () => {
  const fieldOf = (type) => toFields([`a:${type}`], true)[0];

  it.each([
    ['money', '-0.5', '-50', '1,50'],
    ['money', '0', '0', '1e3'],
    ['integer', '12', '12', '1.5'],
    ['number', '1.5', '1.5', 'NaN'],
    ['boolean', undefined, '0', 'yes'],
    ['string', ' A ', '"A"', ' '],
    ['email', 'A@Example.test', '"a@example.test"', 'a@b'],
    ['url', 'https://example.test', '"https://example.test/"', 'javascript:a'],
    ['date', '2030-02-28', '"2030-02-28"', '2030-02-30'],
    ['datetime', '2030-01-31T12:30+01:00', '"2030-01-31T11:30:00.000Z"', '2030-01-31T12:30'],
    ['a,b', 'b', '"b"', 'c'],
  ])('of %s takes %j as %s, and refuses %j', (type, typed, code, wrong) => {
    expect(initialValue(fieldOf(type), typed)).toBe(code);
    expect(() => initialValue(fieldOf(type), wrong)).toThrow('cannot be the default of a');
  });

  it('is asked for', async () => {
    prompts.inject(['b']);
    expect(await askForDefault(fieldOf('a,b'))).toBe('b');
  });
});
