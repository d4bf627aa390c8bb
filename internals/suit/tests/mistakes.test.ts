import { cart, createProject } from './project';

const saga = (entry) => cart({ load: { saga: entry }, done: {} });
const fetching = (url) => saga({ onSuccess: 'done', onFail: 'done', url });
const importing = (entry) => ({ import: { '../Fine': entry } });

// The last column is text on the line that the message has to name.
const MISTAKES = [
  ['{\n"a": {}\n"b": {}}', 'not valid JSON (comma expected). Check the', '"b"'],
  ['{\n"cart": {},\n"cart": [] }', '"cart" appears twice. Rename', '[]'],
  ['', 'The file is empty. Write {}', ''],
  ['[]', 'The file has the wrong type. Write a JSON object', '[]'],
  ['['.repeat(100_000), 'more than 32 levels deep', '['],
  [' '.repeat(300_000), 'larger than 256 kB', ''],
  [{ cart: { actions: {} } }, 'has no "initialState". Add', '"cart"'],
  [cart({ add: { sett: {} } }), '"sett" is not a known key. Choose from describe, set,', 'sett'],
  [cart({ add: { set: { totl: 1 } } }), 'no field "totl". Choose from total, or add it', 'totl'],
  [cart({ add: { set: {}, customFunction: true } }), 'both "set" and "customFunction"', '"set"'],
  [cart({ addItem: {}, add_item: {} }), 'ADD_ITEM, which also comes from', 'add_item'],
  [cart({ key: {} }), 'KEY, which the generated code needs itself', '"key"'],
  [cart({ delete: {} }), 'JavaScript reserves it', 'delete'],
  [cart({ 'a"; b': {} }), 'cannot name an action. Start with a letter', '; b'],
  [cart({}, { initialState: { size: 1 } }), 'an Immutable Record reserves it', 'size'],
  [cart({}, { types: { total: 'number; run()' } }), 'is not a TypeScript type', 'run()'],
  [cart({}, { types: { total: 'any[]' } }), 'Write "unknown"', 'any[]'],
  [cart({}, { extends: 'crud' }), 'has an unknown value. Choose from ajax', 'crud'],
  [saga({ onSuccess: 'done', onFail: 'oops' }), '"onFail" names "oops", which is no', 'oops'],
  [saga({ onSuccess: 'done' }), 'has no "onFail". Add it', '"saga"'],
  [saga({ cancelOn: 'load' }), 'names the action that starts this saga', 'cancelOn'],
  [saga({ policy: 'last' }), 'Choose from latest, every', 'policy'],
  [saga({ policy: 'debounce' }), 'needs a time. Add "ms"', 'policy'],
  [saga({ polcy: 'every' }), 'Choose from onSuccess, onFail', 'polcy'],
  [fetching('api/cart'), 'not a URL. Start with /', '"url"'],
  [fetching('/cart/{id}'), 'Write {payload} or {payload.id}', '"url"'],
  [{ compose: ['suit'] }, 'runs in a cycle', '"suit"'],
  [{ compose: ['gone'] }, 'There is no file app/containers/Cart/gone.json', 'gone'],
  [{ compose: ['../Fine/suit'], ...cart() }, 'which also comes from', '"cart"'],
  [{ import: { '../Gone': { cart: {} } } }, 'has no suit.json to import from', '"cart"'],
  [importing({ basket: {} }), 'no "basket" to import. Choose from cart', 'basket'],
  [importing({ cart: { selectors: ['sum'] } }), 'no "sum" to import', 'sum'],
  [{ ...importing({ cart: { selectors: ['total'] } }), ...cart() }, 'the name cartTotal', '"cart"'],
];

describe('a mistake', () => {
  it.each(MISTAKES.map(([content, message, line]) => [message, content, line]))(
    'is reported with its place, and nothing is written: %s',
    async (message, content, line) => {
      const project = createProject({ 'Cart/suit.json': content, 'Fine/suit.json': cart() });
      const before = project.snapshot();
      const [mistake] = (await project.up()).mistakes;

      const [, file, number] = /^(.+?):(\d+): /.exec(mistake);
      expect(mistake).toContain(message);
      expect(project.read(file).split('\n')[number - 1]).toContain(line);
      expect(project.snapshot()).toEqual(before);
    },
  );

  it.each([
    [
      { 'Cart/suit.json': Buffer.from('{\n"é": 1}', 'latin1') },
      'suit.json: Line 2 is not valid UTF-8',
    ],
    [{ 'Cart/suit.lock': '{}' }, 'suit.lock:1: Its suit.json is gone'],
    [
      { 'Cart/suit.json': cart(), 'Cart/reducer.js': '' },
      'reducer.js:1: The generated reducer.ts would hide',
    ],
    [
      { 'Cart/suit.json': cart(), 'Shop/constants.ts': "KEY = 'cart'" },
      'Shop/constants.ts has the key "cart"',
    ],
    [{ 'Size/suit.json': cart() }, 'An Immutable Record has the key "size"'],
    [
      {
        'Cart/suit.json': { compose: ['a'] },
        'Cart/a.json': { compose: ['b'] },
        'Cart/b.json': { compose: ['a'] },
      },
      'b.json:3: "compose" runs in a cycle',
    ],
  ])('is found among the files around it (%#)', async (files, message) => {
    expect((await createProject(files).up()).mistakes).toEqual([expect.stringContaining(message)]);
  });

  it('does not hide the next one', async () => {
    const project = createProject({
      'Cart/suit.json': cart({ a: { set: { x: 1 }, saga: { cancelOn: 'y' } } }),
    });
    expect((await project.up()).mistakes).toHaveLength(2);
  });
});
