import fs from 'node:fs';
import { savedAs } from '../../testing/scratch';
import { ajax, remove } from '../commands';
import { readConfig } from '../read/config';
import { jsonSchema } from '../schema';
import savedSchema from '../suit.schema.json';
import { everyKey } from './everyKey';
import { cart, createProject } from './project';

const WITH_USER_CODE = cart({ load: { saga: true }, add: { customFunction: true } });

describe('a suit.json with every key', () => {
  it('has them all', () => {
    const keys = new Set<string>();
    JSON.stringify(savedSchema, (key, value) => {
      if (key === 'properties') Object.keys(value).forEach((each) => keys.add(each));
      return value;
    });
    const text = Object.values(everyKey).join();

    expect(keys.size).toBeGreaterThan(20);
    expect([...keys].filter((key) => !text.includes(`"${key}":`))).toEqual([]);
  });

  it('gives whole containers that compile, and a second run changes no byte', async () => {
    const project = createProject(everyKey);
    expect((await project.up()).mistakes).toEqual([]);
    const first = project.snapshot();

    expect(project.typeErrors()).toEqual([]);
    expect(project.read('SuitOrders/index.tsx')).toContain('useSuit()');
    expect(project.read('SuitOrders/types.ts')).toContain('list: Order[] | null;');
    expect(project.read('SuitAccount/suit.json')).toMatch(/^(?![^]*extends)[^]*"getUserFailed": {/);
    expect(await project.up()).toEqual({ changes: [], notes: [], mistakes: [] });
    expect((await project.up({ force: true })).changes.length).toBeGreaterThan(10);
    expect(project.snapshot()).toEqual(first);
  });

  it('gives the props that it asks for, and no others', async () => {
    const project = createProject(everyKey);
    await project.up();
    expect(project.read('SuitOrders/useSuit.ts').match(/\w+(?=: (makeSelect|\())/g)).toEqual([
      ...[
        'ordersIsLoading',
        'ordersList',
        'ordersError',
        'ordersNote',
        'ordersSort',
        'getUserData',
      ],
      ...['submitLoadOrders', 'submitSearchOrders', 'submitPlaceOrder', 'submitGetUserStarted'],
    ]);
  });
});

it('keeps suit.schema.json as `npm run suit -- schema` prints it', () => {
  expect(savedSchema).toEqual(jsonSchema());
});

it.each(savedAs(JSON.stringify(cart({}, { describe: 'Größe' }), null, 2)))(
  'reads %s',
  async (_, bytes) => {
    const project = createProject({ 'Cart/suit.json': bytes });
    await project.up();
    expect(project.read('Cart/reducer.ts')).toContain('/** Größe */');
  },
);

describe('the user’s code', () => {
  it('stays as it is written, gets its imports, and outlives its action', async () => {
    const project = createProject({ 'Cart/suit.json': WITH_USER_CODE });
    await project.up();
    const own = "yield*   put( actions.add() ); log('// @suit-end');";
    project.edit('Cart/saga.ts', /\/\/ Yield.*/, own);
    project.edit('Cart/saga.ts', /^/, "// A header\nimport log from 'utils/reportError';\n");

    await project.up();
    expect(project.read('Cart/saga.ts')).toMatch(
      /^\/\/ A header\nimport { put, takeLatest } .*\nimport log .*\nimport \* as actions/,
    );

    project.write('Cart/suit.json', cart({ add: { customFunction: true } }));
    const { notes } = await project.up();
    expect(project.read('Cart/saga.ts')).toContain(own);
    expect(notes).toEqual([
      expect.stringMatching(/saga.ts:\d+: Nothing in suit.json calls loadWorker/),
    ]);
  });

  it('keeps an import that an editor added to a generated line', async () => {
    const project = createProject({ 'Cart/suit.json': WITH_USER_CODE });
    await project.up();
    project.edit('Cart/saga.ts', '{ takeLatest }', '{ takeLatest, take }');
    project.edit('Cart/saga.ts', /\/\/ Yield.*/, "yield* take('x');");
    await project.up();
    expect(project.read('Cart/saga.ts')).toContain('{ take, takeLatest }');
  });

  it.each([
    ['has no end', '// @suit-end\n', '', 'This tag is never closed'],
    ['has no start', '// @suit-start\n', '', 'This tag closes nothing'],
    ['is misspelt', '@suit-name-only-end', '@suit-name-only-edn', 'is not a tag'],
    ['shares its line', '}\n// @suit-end', '} // @suit-end', 'shares its line with code'],
    ['is gone with its partner', /\/\/ @suit-(start|end)\n/g, '', 'restore its tags'],
    [
      'takes in an import',
      '// @suit-start\n',
      "// @suit-start\nimport 'a';\n",
      'holds imports and other code',
    ],
  ])('is not touched when a tag %s', async (_, from, to, problem) => {
    const project = createProject({ 'Cart/suit.json': WITH_USER_CODE });
    await project.up();
    project.edit('Cart/reducer.ts', from, to);
    project.edit('Cart/suit.json', '"total": 0', '"total": 1');
    const before = project.snapshot();

    expect((await project.up()).mistakes[0]).toMatch(
      new RegExp(`Cart/reducer.ts:\\d+: .*${problem}`),
    );
    expect(project.snapshot()).toEqual(before);
  });

  it('is not overwritten when it is saved during a run', async () => {
    const project = createProject({ 'Cart/suit.json': cart(), 'Cart/constants.ts': '// Old\n' });
    const run = project.up();
    project.write('Cart/constants.ts', '// New\n');

    expect((await run).mistakes).toEqual([expect.stringContaining('saved during the run')]);
    expect(project.read('Cart/constants.ts')).toBe('// New\n');
  });
});

describe('a container written by hand', () => {
  const files = {
    'Cart/index.tsx':
      "import './reducer';\n\nexport default function Cart() {\n  return null;\n}\n",
    'Cart/constants.ts': "export const KEY = 'cart';\r\n",
    'Cart/reducer.ts': 'export const initialState = 0;\n\nexport default () => initialState;\n',
  };

  it('gets a second slice from `ajax`, and `rm` gives back every byte', async () => {
    const project = createProject(files);
    const [config, before] = [readConfig(project.root), project.snapshot()];

    expect((await ajax(config, 'app/containers/Cart', 'get items')).mistakes).toEqual([]);
    expect(project.read('Cart/index.tsx')).toContain('  useSuit(); // @suit-line');
    expect(project.read('Cart/constants.ts')).toContain("SUIT_KEY = 'cartSuit';\r\n");
    expect(project.typeErrors()).toEqual([]);
    expect((await ajax(config, 'app/containers/Cart', 'getItems')).mistakes[0]).toContain(
      'exists already',
    );

    remove(config, 'app/containers/Cart');
    expect(project.read('Cart/saga.ts')).toMatch(
      /^\/\/ @suit-name-only-start\n[^]*getItemsStartedWorker/,
    );
    for (const name of ['saga.ts', 'suit.json']) fs.rmSync(project.pathOf(`Cart/${name}`));
    expect(project.snapshot()).toEqual(before);
  });
});

describe('check', () => {
  it.each([
    ['suit.json', '"total": 0', '"total": 1'],
    ['reducer.ts', 'total: 0', 'total: 1'],
  ])('fails after an edit to %s, writes nothing, and passes after `up`', async (name, from, to) => {
    const project = createProject({ 'Cart/suit.json': cart() });
    await project.up();
    project.edit(`Cart/${name}`, from, to);
    const before = project.snapshot();

    expect((await project.check()).mistakes[0]).toContain('Cart/reducer.ts is out of date');
    expect(project.snapshot()).toEqual(before);
    await project.up();
    expect((await project.check()).mistakes).toEqual([]);
  });
});

describe('.suitrc', () => {
  it.each(['.suitrc', '.suitrc.json'])(
    '%s chooses the folders and asks for descriptions',
    async (name) => {
      const project = createProject({
        [name]: Buffer.from(
          '\uFEFF{ "include": ["app\\\\features/"], "showDescribeWarnings": true }',
          'utf16le',
        ),
        'app/features/Cart/suit.json': cart({ add: {} }, { describe: 'The cart' }),
        'Ignored/suit.json': 'not even JSON',
      });
      expect(await project.up()).toMatchObject({
        mistakes: [],
        notes: ['app/features/Cart/suit.json:7: "add" has no "describe".'],
      });
    },
  );

  it('is checked too', () => {
    const { root } = createProject({ '.suitrc': '{\n"include": ["nowhere"] }' });
    expect(() => readConfig(root)).toThrow('.suitrc:2: There is no folder nowhere.');
  });
});
