import fs from 'node:fs';
import { cart, createProject } from './project';

const OTHER = `import { addItem } from 'containers/Cart/actions';
import * as constants from 'containers/Cart/constants';
import { makeSelectCart, makeSelectCartTotal } from 'containers/Cart/selectors';
import { useAppSelector } from 'store/hooks';

// addItem is only text here.
export const uses = { addItem, type: constants.ADD_ITEM, text: 'addItem' };
export const useTotal = () => useAppSelector(makeSelectCart()).total;
export const bill = { total: 1 };
export const selectTotal = makeSelectCartTotal();
export const namesake = (bill: { total: number }, addItem: number) => bill.total + addItem;
`;

const HEADER = `import useSuit from './useSuit';

export default function Header() {
  const props = useSuit();
  const { cartTotal } = props;
  return <button onClick={() => props.submitAddItem(1)}>{cartTotal}</button>;
}
`;

const CUSTOM = `const total = state.total + state.get('total');
  return state.set('total', 1).merge({ total });`;

async function shop(more = {}) {
  const project = createProject({
    'Cart/suit.json': cart({
      addItem: { customFunction: true, payload: true, saga: true },
      clear: { set: { total: 0 } },
    }),
    'Header/suit.json': {
      import: { '../Cart': { cart: { selectors: ['total'], actions: ['addItem'] } } },
    },
    'Header/index.tsx': HEADER,
    'Other/uses.ts': OTHER,
    ...more,
  });
  await project.up();
  project.edit('Cart/reducer.ts', /(?<=CustomFunction\(state: [^]*)return state;/, CUSTOM);
  return project;
}

describe('a rename', () => {
  it('of an action and a field reaches the user’s code in every container, but no namesake', async () => {
    const project = await shop();
    project.edit('Cart/suit.json', 'addItem', 'addLine');
    project.edit('Cart/suit.json', /total/g, 'sum');

    expect(await project.up()).toMatchObject({ mistakes: [], notes: [] });
    expect(project.read('Other/uses.ts')).toBe(
      OTHER.replace('{ addItem }', '{ addLine }')
        .replace('{ addItem,', '{ addItem: addLine,')
        .replace('ADD_ITEM', 'ADD_LINE')
        .replaceAll('CartTotal', 'CartSum')
        .replace(').total', ').sum'),
    );
    expect(project.read('Header/index.tsx')).toBe(
      HEADER.replaceAll('cartTotal', 'cartSum').replace('AddItem', 'AddLine'),
    );
    expect(project.read('Header/suit.json')).toMatch(/"sum"[^]*"addLine"/);
    expect(project.read('Cart/reducer.ts')).toContain(`const total = state.sum + state.get('sum');
  return state.set('sum', 1).merge({ sum: total });`);
    expect(project.read('Cart/reducer.ts') + project.read('Cart/saga.ts')).not.toMatch(/addItem/i);
    expect(project.typeErrors()).toEqual([]);
    expect((await project.check()).mistakes).toEqual([]);
  });

  it('of a reducer is followed too', async () => {
    const project = await shop();
    project.edit('Cart/suit.json', '"cart"', '"basket"');

    expect(await project.up()).toMatchObject({ mistakes: [], notes: [] });
    expect(project.read('Header/index.tsx')).toContain('{ basketTotal }');
    expect(project.typeErrors()).toEqual([]);
  });

  it('leaves a name alone, and says so, where the new one is taken or the type is unknown', async () => {
    const taken = "import { clear } from '../Cart/actions';\nexport const reset = [clear];\n";
    const untyped = 'export const run = (props) => props.submitClear();\n';
    const project = await shop({ 'Other/taken.ts': taken, 'Cart/untyped.js': untyped });
    project.edit('Cart/suit.json', '"clear"', '"reset"');
    const notes = (await project.up()).notes.join('\n');

    expect(notes).toMatch(/taken.ts:2: clear may have to become reset.*has a reset already/);
    expect(notes).toMatch(/untyped.js:1: submitClear .*its type is not known/);
    expect([project.read('Other/taken.ts'), project.read('Cart/untyped.js')]).toEqual([
      taken,
      untyped,
    ]);
  });

  it.each([
    ['two alike change at once', { c: {}, d: {} }],
    ['the action changes too', { a: {}, c: { set: { total: 1 } } }],
    ['there are two candidates', { a: {}, c: {}, d: {} }],
  ])('is ambiguous when %s', async (_, actions) => {
    const own = "import { b } from './actions';\n\nexport default b;\n";
    const project = createProject({ 'Cart/suit.json': cart({ a: {}, b: {} }), 'Cart/own.ts': own });
    await project.up();
    project.write('Cart/suit.json', cart(actions));

    expect((await project.up()).notes).toEqual([
      expect.stringMatching(/suit.json:6: .*"b" went and "c".*ambiguous/),
    ]);
    expect(project.read('Cart/own.ts')).toBe(own);
    expect(project.read('Cart/actions.ts')).toContain('export const c =');
  });

  it('that is interrupted is finished by the next run', async () => {
    const [project, undisturbed] = [await shop(), await shop()];
    for (const each of [project, undisturbed]) each.edit('Cart/suit.json', 'addItem', 'addLine');
    await undisturbed.up();

    const { renameSync } = fs;
    let left = 6;
    const spy = jest.spyOn(fs, 'renameSync').mockImplementation((...names) => {
      if (left-- <= 0) throw new Error('Power cut');
      renameSync(...names);
    });
    await expect(project.up()).rejects.toThrow('Power cut');
    spy.mockRestore();

    expect((await project.up()).mistakes).toEqual([]);
    expect(project.snapshot()).toEqual(undisturbed.snapshot());
  });
});
