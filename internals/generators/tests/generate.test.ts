import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { scratchFolder } from '../../testing/scratch';
import { generate } from '../generate';

// FormatJS's extractor does not load in Jest. generators.e2e.ts runs the real one.
jest.mock('../../intl/extract', () => ({
  extractMessages: () => new Map([['hi', 'Hello']]),
}));

const FEATURES = `import board from 'containers/Board/feature';
import start from 'containers/Start/feature';

export const features = [
  start, // The start page
  // It has nested routes.
  board
];
`;

function project(files = {}) {
  const root = scratchFolder({
    'app/features.ts': FEATURES,
    'app/containers/Start/feature.ts': "export default { routes: [{ path: '/' }] };",
    'app/containers/Board/feature.ts':
      "export default { routes: [{ path: '/topics/:topic', exact: false }] };",
    'app/i18n.ts': `export const DEFAULT_LOCALE = 'en';
      export const locales = [{ code: 'en' }, { code: 'fr' }];`,
    'app/containers/Start/constants.ts': "export const KEY = 'ui';",
    'app/translations/en.json': '{ "hi": "Hello" }',
    'app/translations/fr.json': '{ "hi": "Salut" }',
    ...files,
  });
  const read = (file) => readFileSync(path.join(root, 'app', file), 'utf8');
  const list = (folder = '') => readdirSync(path.join(root, 'app', folder), { recursive: true });
  const run = (kind, name, more = {}) => generate(root, [{ kind, name, ...more }]);
  return { root, read, list, run };
}

describe('a folder', () => {
  it('holds only the files that its options ask for', async () => {
    const { run, list } = project();
    await run('container', 'cart', { options: { styles: false, reducer: false, lazy: true } });

    expect(
      list('containers/Cart')
        .filter((name) => !name.startsWith('tests'))
        .sort(),
    ).toEqual(['Loadable.ts', 'actions.ts', 'constants.ts', 'index.tsx', 'messages.ts', 'saga.ts']);
  });

  it('adds its messages to each catalogue, and keeps the translations', async () => {
    const { run, read } = project();
    await run('component', 'price tag', { options: { messages: true } });

    expect(JSON.parse(read('translations/en.json'))['app.PriceTag.title']).toBe('Price tag');
    expect(JSON.parse(read('translations/fr.json'))).toEqual({
      'app.PriceTag.title': '',
      hi: 'Salut',
    });
  });
});

describe('a page', () => {
  it('gets an import in order, a route and a nav label', async () => {
    const { run, read } = project();
    await run('page', 'my orders');

    expect(read('features.ts')).toMatch(/Board\/feature';\nimport myOrders .*\nimport start/);
    expect(read('features.ts')).toContain('  board,\n  myOrders,\n];');
    expect(read('containers/MyOrders/feature.ts')).toMatch(/path: '\/my-orders',.*navLabel/s);
    expect(JSON.parse(read('translations/en.json'))['app.routes.myOrders']).toBe('My orders');
  });

  it('goes ahead of a route that would hide it, and leaves comments in their place', async () => {
    const { run, read } = project();
    await run('page', 'Edit', { path: '/topics/:id/edit' });

    expect(read('features.ts')).toContain('start page\n  edit,\n  // It has');
    expect(read('containers/Edit/feature.ts')).not.toContain('navLabel');
  });

  it.each(['Export', 'Features'])('named %s is listed under a name that is free', async (name) => {
    const { run, read } = project();
    await run('page', name);
    expect(read('features.ts')).toContain(`import ${name.toLowerCase()}Feature from`);
  });

  it('keeps the line endings of the table', async () => {
    const { run, read } = project({ 'app/features.ts': FEATURES.replaceAll('\n', '\r\n') });
    await run('page', 'Orders');
    expect(read('features.ts')).not.toMatch(/[^\r]\n/);
  });
});

describe('a language', () => {
  it.each([
    ['pt_br', 'pt-BR', "name: 'Português (Brasil)', dir: 'ltr'"],
    ['he', 'he', "name: 'עברית', dir: 'rtl'"],
    ['pa-arab', 'pa-Arab', "dir: 'rtl'"],
  ])('typed as %s gets a catalogue and an entry', async (typed, code, entry) => {
    const { run, read } = project();
    await run('language', typed);

    expect(read('i18n.ts')).toMatch(`{ code: '${code}', `);
    expect(read('i18n.ts')).toContain(entry);
    expect(JSON.parse(read(`translations/${code}.json`))).toEqual({ hi: '' });
  });
});

describe('nothing is written', () => {
  it.each([
    ['component', 'START', undefined, 'app/containers/Start exists already'],
    ['component', 'fine', undefined, 'app/components/Fine exists already'],
    ['component', '2fa', undefined, 'start with a letter'],
    ['component', '../up', undefined, 'start with a letter'],
    ['component', 'aux', undefined, 'Windows reserves it'],
    ['component', 'x'.repeat(61), undefined, 'at most 60 characters'],
    ['container', 'Size', undefined, 'Record reserves "size"'],
    ['container', 'get in', undefined, 'Record reserves "getIn"'],
    ['container', 'UI', undefined, 'constants.ts uses the key "ui"'],
    ['container', 'Router', undefined, 'uses the key "router"'],
    ['page', 'Page', undefined, 'needs Page for something else'],
    ['page', 'Feature', undefined, 'needs Feature for something else'],
    ['page', 'Topic', '/Topics/:name', 'has a page at /topics/:topic'],
    ['page', 'Orders', '/api/orders', 'the server answers there'],
    ['page', 'Orders', "/it's", 'write it like /orders'],
    ['page', 'Orders', 'C:/Program Files/Git/orders', 'Write two slashes'],
    ['language', 'FR', undefined, 'has the language fr already'],
    ['language', 'xx', undefined, 'no known language code'],
    ['language', 'French', undefined, 'no known language code'],
  ])('when the %s %s is refused', async (kind, name, address, reason) => {
    const { root, list, read } = project();
    const before = list();
    const requests = [
      { kind: 'component', name: 'Fine' },
      { kind, name, path: address },
    ];

    await expect(generate(root, requests)).rejects.toThrow(reason);
    expect([list(), read('features.ts')]).toEqual([before, FEATURES]);
  });

  it('in a dry run, which lists what a real one does', async () => {
    const { root, list, run } = project();
    const before = list();
    const changes = await generate(root, [{ kind: 'page', name: 'Orders' }], { dryRun: true });

    expect(list()).toEqual(before);
    expect(changes).toContainEqual({ verb: 'update', file: 'app/features.ts' });
    expect(await run('page', 'Orders')).toEqual(changes);
  });
});
