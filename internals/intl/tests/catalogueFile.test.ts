import { formatCatalogue, parseCatalogue } from '../catalogueFile';

const parse = (json, ids = []) =>
  parseCatalogue(
    Buffer.from(JSON.stringify(json, null, 4)),
    'pt-BR.json',
    new Map(ids.map((id) => [id, ''])),
  );

const wrapped = (key, note) => [
  key,
  { 'a.hi': { [key]: 'Oi', [note]: 'Greets' }, 'b.old': { [key]: null } },
  { 'a.hi': { [key]: 'Olá', [note]: 'Greets' }, 'c.new': { [key]: '' } },
];

describe.each([
  ['nested keys', { a: { hi: 'Oi' }, b: { old: '' } }, { a: { hi: 'Olá' }, c: { new: '' } }],
  wrapped('defaultMessage', 'description'),
  wrapped('message', 'description'),
  wrapped('string', 'developer_comment'),
  wrapped('translation', 'notes'),
  [
    'nested objects',
    { a: { hi: { message: 'Oi' } }, b: { old: null } },
    { a: { hi: { message: 'Olá' } }, c: { new: { message: '' } } },
  ],
  [
    'the original beside the translation',
    { 'a.hi': { message: 'Hi', translation: 'Oi' }, 'b.old': null },
    { 'a.hi': { message: 'Hi', translation: 'Olá' }, 'c.new': { translation: '' } },
  ],
  ['a locale', { pt_BR: { 'a.hi': 'Oi', 'b.old': '' } }, { pt_BR: { 'a.hi': 'Olá', 'c.new': '' } }],
  [
    'ARB',
    {
      '@@locale': 'pt',
      'a.hi': 'Oi',
      '@a.hi': { description: 'Greets' },
      'b.old': '',
      '@b.old': {},
    },
    { '@@locale': 'pt', 'a.hi': 'Olá', '@a.hi': { description: 'Greets' }, 'c.new': '' },
  ],
])('a file with %s', (_, before, after) => {
  const text = (json) => `${JSON.stringify(json, null, 4)}\n`;

  it('is read, and written back as it was', () => {
    const texts = parse(before);
    expect(Object.fromEntries(texts)).toEqual({ 'a.hi': 'Oi', 'b.old': '' });
    expect(formatCatalogue(texts)).toBe(text(before));
  });

  it('keeps its layout and its notes when texts change, come and go', () => {
    const texts = Object.entries({ 'a.hi': 'Olá', 'c.new': '' });
    expect(formatCatalogue(texts, parse(before))).toBe(text(after));
  });
});

it.each([
  [{ error: { message: 'x' }, title: 'y' }, [], ['error.message', 'title']],
  [{ error: { message: 'x', title: 'y' } }, [], ['error.message', 'error.title']],
  [{ error: { message: 'x' }, title: 'y' }, ['error'], ['error', 'title']],
  [
    { error: { message: 'x', description: 'y' } },
    ['error.message'],
    ['error.message', 'error.description'],
  ],
  [{ pt: { name: 'x' } }, ['pt.name'], ['pt.name']],
  [{ a: { message: 'x', reviewer: 'y' }, b: { message: 'z' } }, [], ['a', 'b']],
  [{ '@handle': 'x' }, [], ['@handle']],
])('finds in %j, with the code’s ids %j, the ids %j', (json, known, ids) => {
  expect([...parse(json, known).keys()]).toEqual(ids);
});

it.each(['a', 'a.b', 'a.b.c.d', '__proto__.x'])('has room for %s beside a.b.c', (id) => {
  const texts = parse({ a: { b: { c: 'x' } } }).set(id, 'y');
  expect(parse(JSON.parse(formatCatalogue(texts)))).toEqual(texts);
});

it.each([
  [{ a: { b: 'x' }, 'a.b': 'y' }, 'Line 5: "a.b" appears twice'],
  [{ a: ['x'] }, 'Line 2: the value of "a" must be a string'],
  [{ files: { one: 'x', other: 'y' } }, 'Export plurals as ICU messages'],
])('explains what is wrong with %j', (json, message) => {
  expect(() => parse(json, ['files'])).toThrow(message);
});
