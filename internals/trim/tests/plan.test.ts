import path from 'node:path';
import { savedAs, scratchFolder } from '../../testing/scratch';
import { git } from '../commands';
import { planCleaning } from '../plan';
import { saveTree } from '../tree';

// In two halves, or cleaning this project would take them for markers.
const [START, END] = ['start', 'end'].map((edge) => `// @${'example'}-${edge}`);

const EXAMPLES = {
  'app/components/Dialog/index.tsx': "import './styles.module.css';\n",
  'app/components/Dialog/styles.module.css': '.dialog {}\n',
  'app/components/Dialog/tests/index.test.tsx': "import '..';\n",
  'app/components/Form/index.tsx': 'export default 1;\n',
  'app/containers/Session/selectors.ts': 'export const user = 1;\n',
  'app/store/serialize.ts': 'export const serialize = 1;\n',
};
const PROJECT = {
  ...EXAMPLES,
  'app/routes.ts': `home\n${START}\nfeatures\n${END}\n`,
  'internals/trim/blank/texts.json': '{}',
  'internals/trim/files.json': JSON.stringify(Object.keys(EXAMPLES)),
  'package.json': '{ "scripts": {} }',
};

const toTree = (files) => new Map(Object.entries(files).map(([k, v]) => [k, Buffer.from(v)]));

function commit(root, message) {
  git(root, ['add', '--all']);
  git(root, ['-c', 'user.name=test', '-c', 'user.email=test@localhost', 'commit', '-m', message]);
}

function createOrigin(message) {
  const root = scratchFolder(PROJECT);
  git(root, ['init']);
  commit(root, message);
  return root;
}

const created = () => createOrigin('Create\n\nBedplate-Template: shop 0.1.0');

function cloned() {
  const root = path.join(scratchFolder(), 'clone');
  git(createOrigin('Start'), ['clone', '.', root]);
  return root;
}

function planAfter(work, root = created()) {
  saveTree(root, toTree(work));
  commit(root, 'Work');
  const { after, rows } = planCleaning(root, toTree({ ...PROJECT, ...work }), [
    'example',
    'extras',
  ]);
  const files = [...after.keys()].filter((file) => file.startsWith('app/')).sort();
  return { files, rows, read: (file) => after.get(file)?.toString() };
}

describe('cleaning', () => {
  it('keeps the components that the user imports, with their own imports and tests', () => {
    const { files } = planAfter({ 'app/mine.ts': 'import {\n  a,\n} from "components/Dialog";' });

    expect(files).toEqual([
      'app/components/Dialog/index.tsx',
      'app/components/Dialog/styles.module.css',
      'app/components/Dialog/tests/index.test.tsx',
      'app/mine.ts',
      'app/routes.ts',
    ]);
  });

  it.each([
    ['persists a slice', 'useInjectReducer({ key, reducer, persist });'],
    ['imports one of them', 'import { serialize } from "store/serialize";'],
  ])('keeps the extras for code that %s', (_, code) => {
    const { files, read } = planAfter({ 'app/mine.ts': code });

    expect(files).toContain('app/store/serialize.ts');
    expect(JSON.parse(read('package.json')).bedplate.without).toEqual(['example']);
  });

  it.each(savedAs('{\n"mine": "Grüße",\n}\n'))('keeps a translation saved as %s', (_, bytes) => {
    const file = 'app/translations/de.json';
    expect(JSON.parse(planAfter({ [file]: bytes }).read(file))).toEqual({ mine: 'Grüße' });
  });

  it('does not take the text of a template for an import', () => {
    const { files } = planAfter({ 'internals/template.ts': '`import "components/Dialog";`' });
    expect(files).toEqual(['app/routes.ts']);
  });

  it('warns of an import from an example container, which cannot stay', () => {
    const mine = 'app/containers/Session/mine.ts';
    const { files, rows } = planAfter({ [mine]: "import('./selectors');" });

    expect(files).toEqual([mine, 'app/routes.ts']);
    expect(rows).toContain(
      `mind   ${mine} imports app/containers/Session/selectors.ts, which will go`,
    );
  });

  it.each([
    ['a created project', created],
    ['a clone', cloned],
  ])('saves an edited example and an edited marked block, in %s', (_, makeRoot) => {
    const work = {
      'app/components/Form/index.tsx': 'export default 2;\n',
      'app/routes.ts': `home\n${START}\nfeatures\norders\n${END}\n`,
    };
    const { read } = planAfter(work, makeRoot());

    for (const [file, text] of Object.entries(work)) expect(read(`${file}.edited`)).toBe(text);
    expect(read('app/routes.ts')).toBe('home\n');
  });

  it('saves no copy when the edits stay, or only the line endings differ', () => {
    const { files, read } = planAfter({
      'app/components/Form/index.tsx': 'export default 1;\r\n',
      'app/routes.ts': `${PROJECT['app/routes.ts']}orders\n`,
    });

    expect(files).toEqual(['app/routes.ts']);
    expect(read('app/routes.ts')).toBe('home\norders\n');
  });
});
