import { mkdirSync } from 'node:fs';
import { watch } from '../watch';
import { cart, createProject } from './project';

let stop;
afterEach(() => stop());

async function watching(files, options = {}) {
  const project = createProject(files);
  let notify;
  stop = await watch(project.workspace(), {
    ...options,
    onOutcome: (outcome) => notify?.(outcome),
  });
  const save = (name, content) =>
    new Promise((resolve) => {
      notify = resolve;
      project.write(name, content);
    });
  return { ...project, save };
}

describe('the watcher', () => {
  it('reports a mistake, lives on, and serves the other containers meanwhile', async () => {
    const { save, read } = await watching({ 'Cart/suit.json': cart(), 'Shop/suit.json': cart() });

    expect((await save('Cart/suit.json', '{')).mistakes[0]).toContain('not valid JSON');
    await save('Shop/suit.json', cart({ open: {} }));
    expect(read('Shop/constants.ts')).toContain('OPEN');
    await save('Cart/suit.json', cart({ add: {} }));
    expect(read('Cart/constants.ts')).toContain('ADD');
  });

  it('follows a composed file, also one outside the containers, and a new container', async () => {
    const { save, read, pathOf } = await watching({
      'Cart/suit.json': { compose: ['../../shared/cart'] },
      'app/shared/cart.json': cart(),
    });
    mkdirSync(pathOf('Shop'));
    await save('Shop/suit.json', cart());
    expect(read('Shop/index.tsx')).toContain('function Shop');

    await save('app/shared/cart.json', cart({ add: {} }));
    expect(read('Cart/constants.ts')).toContain('ADD');
  });

  it('goes on once a damaged tag is mended', async () => {
    const { save, read } = await watching({
      'Cart/suit.json': cart(),
      'Cart/constants.ts': '// @suit-end\n',
    });
    await save('Cart/constants.ts', '');
    expect(read('Cart/constants.ts')).toContain('KEY');
  });

  it('keeps to one folder when told to', async () => {
    const files = { 'Cart/suit.json': cart(), 'CartTwo/suit.json': cart() };
    const { read } = await watching(files, { within: 'app/containers/Cart' });

    expect(read('Cart/constants.ts')).toContain('KEY');
    expect(() => read('CartTwo/constants.ts')).toThrow('ENOENT');
  });
});
