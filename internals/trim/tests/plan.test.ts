import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../paths';
import { savedAs, scratchFolder } from '../../testing/scratch';
import blankTexts from '../blank/texts.json';
import { git } from '../commands';
import { trimManifest } from '../manifest';
import { planCleaning } from '../plan';
import { saveTree } from '../tree';

// In two halves, or cleaning this project would take them for markers.
const [START, END] = ['start', 'end'].map((edge) => `// @${'example'}-${edge}`);

const FEATURES = `import board from 'containers/Board/feature';
import session from 'containers/Session/feature';

export const features = [
  // In order.
  session,
  board,
];
`;

const PROJECT = {
  'CONTRIBUTING.md': readFileSync(path.join(ROOT, 'CONTRIBUTING.md'), 'utf8'),
  'app/containers/Board/feature.ts': 'export default 1;\n',
  'app/containers/Session/feature.ts': 'export default 1;\n',
  'app/containers/ThemeSelect/index.tsx': 'export default 1;\n',
  'app/features.ts': FEATURES,
  'internals/paths.ts': '',
  'package.json': '{ "scripts": { "suit": "x", "test": "a && npm run suit -- check && b" } }',
  'server/accounts/index.ts': 'export default 1;\n',
  'server/settings.ts': `port\n${START}\ngithub\n${END}\n`,
};

const BLANK_PAGE = ['index.tsx', 'styles.module.css', 'tests/index.test.tsx'].map(
  (name) => `app/containers/HomePage/${name}`,
);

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

function planAfter(work, root = created(), names = ['example', 'accounts', 'sign-in', 'extras']) {
  saveTree(root, toTree(work));
  commit(root, 'Work');
  const { after, rows } = planCleaning(root, toTree({ ...PROJECT, ...work }), names);
  const files = [...after.keys()].filter((file) => file.startsWith('app/')).sort();
  return { files, rows, read: (file) => after.get(file)?.toString() };
}

const ROOTS = [
  ['a created project', created],
  ['a clone', cloned],
  ['a copy without a remote', () => createOrigin('Start')],
];

describe('cleaning', () => {
  it.each(['\n', '\r\n'])('takes a feature’s entry out with its folder, at %j', (end) => {
    const mine = FEATURES.replace('\n\n', "\nimport boardroom from './boardroom';\n\n").replace(
      '];',
      '  boardroom,\n];',
    );
    const { files, read } = planAfter({ 'app/features.ts': mine.replaceAll('\n', end) });

    expect(files).toEqual([...BLANK_PAGE, 'app/features.ts']);
    expect(read('app/features.ts').split(end).filter(Boolean)).toEqual([
      "import boardroom from './boardroom';",
      'export const features = [',
      '  // In order.',
      '  boardroom,',
      '];',
    ]);
  });

  it.each([
    ['accounts and sign-in', 'containers/Session/feature', ['example', 'extras']],
    ['accounts and sign-in', '../server/accounts', ['example', 'extras']],
    ['extras', 'containers/ThemeSelect', ['accounts', 'example', 'sign-in']],
  ])('keeps the %s for code that imports them', (part, name, without) => {
    const { rows, read } = planAfter({ 'app/mine.ts': `import {\n  a,\n} from "${name}";` });

    expect(rows).toContain(`keep   the ${part} (app/mine.ts needs them)`);
    expect(JSON.parse(read('package.json')).bedplate.without).toEqual(without);
  });

  it('keeps sign-in without accounts when asked to, and gives it a mock', () => {
    const work = { 'app/mine.ts': "import 'containers/Session/feature';" };
    const { files, read } = planAfter(work, created(), ['example', 'accounts', 'extras']);

    expect(files).toContain('app/containers/Session/feature.ts');
    expect(read('server/accounts/index.ts')).toBeUndefined();
    expect(read('server/api/mockSession.ts')).toContain('export function mockSession');
  });

  it('takes a part’s step out of `npm test`', () => {
    const { read } = planAfter({ 'app/mine.ts': '' }, created(), ['suit']);
    expect(JSON.parse(read('package.json')).scripts).toEqual({ test: 'a && b' });
  });

  it('takes a part’s check out of the list of checks', () => {
    const scripts = { test: 'check.mjs lint check-suit suitable -- --coverage', 'check-suit': '' };
    const tree = new Map([['package.json', Buffer.from(JSON.stringify({ scripts }))]]);
    trimManifest(tree, ['suit']);
    expect(JSON.parse(tree.get('package.json')).scripts).toEqual({
      test: 'check.mjs lint suitable -- --coverage',
    });
  });

  it.each(savedAs('{\n"mine": "Grüße",\n}\n'))('keeps a translation saved as %s', (_, bytes) => {
    const file = 'app/translations/de.json';
    expect(JSON.parse(planAfter({ [file]: bytes }).read(file))).toEqual({
      ...blankTexts.de,
      mine: 'Grüße',
    });
  });

  it('does not take the text of a template for an import', () => {
    const { files } = planAfter({ 'internals/template.ts': '`import "containers/ThemeSelect";`' });
    expect(files).toEqual([...BLANK_PAGE, 'app/features.ts']);
  });

  it.each(ROOTS)(
    'keeps a file that was added to an example, and warns of its import, in %s',
    (_, makeRoot) => {
      const mine = 'app/containers/Board/mine.ts';
      const { files, rows } = planAfter({ [mine]: "import('./feature');" }, makeRoot());

      expect(files).toEqual([mine, ...BLANK_PAGE, 'app/features.ts']);
      expect(rows).toContain(
        `mind   ${mine} imports app/containers/Board/feature.ts, which will go`,
      );
    },
  );

  it.each(ROOTS)('saves an edited example and an edited marked block, in %s', (_, makeRoot) => {
    const work = {
      'app/containers/Board/feature.ts': 'export default 2;\n',
      'server/settings.ts': `port\n${START}\ngithub\norders\n${END}\n`,
    };
    const { read } = planAfter(work, makeRoot());

    for (const [file, text] of Object.entries(work)) expect(read(`${file}.edited`)).toBe(text);
    expect(read('server/settings.ts')).toBe('port\n');
  });

  it('removes the guide for Bedplate’s own contributors', () => {
    const { read } = planAfter({ 'app/mine.ts': '' }, cloned(), ['maintenance']);
    expect(read('CONTRIBUTING.md')).toBeUndefined();
  });

  it.each(ROOTS)('keeps the project’s own changelog and guide, in %s', (_, makeRoot) => {
    const work = { 'CHANGELOG.md': '# Our releases\n', 'CONTRIBUTING.md': '# Our rules\n' };
    const { read } = planAfter(work, makeRoot(), ['maintenance', 'example']);

    expect(Object.keys(work).map(read)).toEqual(Object.values(work));
  });

  it('saves no copy when the edits stay, or only the line endings differ', () => {
    const { rows, read } = planAfter({
      'app/containers/Board/feature.ts': 'export default 1;\r\n',
      'server/settings.ts': `${PROJECT['server/settings.ts']}orders\n`,
    });

    expect(rows.filter((row) => row.startsWith('save'))).toEqual([]);
    expect(read('server/settings.ts')).toBe('port\norders\n');
  });
});
