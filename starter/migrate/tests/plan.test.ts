import { readFileSync } from 'node:fs';
import { IntlMessageFormat } from 'intl-messageformat';
import { toNewSyntax } from '../codemods/intl';
import { planMigration } from '../plan';
import { oldApp } from './oldApps';

function migrate(name, changes) {
  const files = oldApp(name, changes);
  const { project, unlisted } = planMigration(files, 'abc123');
  const read = (file) => project.files.get(file)?.toString();
  return { project, unlisted, read, files, report: String(project.report) };
}

describe('an app in the style of 3.6', () => {
  const SAGA = 'app/containers/Crossings/saga.js';
  let app;
  beforeAll(() => {
    app = migrate('ferries', {
      'app/windows.js': `\uFEFFimport { delay, END } from "redux-saga";\r\n// é 中 😀\r\nfunction*  a( ) { yield  [delay(1)] }\r\n`,
      'app/latin.js': Buffer.from(
        "// caf\xe9\nimport h from 'history/createHashHistory'\n",
        'latin1',
      ),
      'app/containers/App/index.js': (text) => `import './Old'\nimport 'left-pad'\n${text}`,
      'app/containers/App/Old.js':
        'class Old {\n  go() { this.context.router.push() }\n}\nOld.contextTypes = {}',
    });
  });

  it('changes only the lines that must change, in their own style', () => {
    expect(app.read(SAGA)).toBe(
      String(app.files.get(SAGA))
        .replace("'redux-saga'", "'redux-saga/effects'")
        .replace('call, put', 'call, put, all')
        .replace('call(delay, 10)', 'delay(10)')
        .replace(/yield (\[.*\])/, 'yield all($1)')
        .replace('yield* ', 'yield '),
    );
    expect(app.read('app/configureStore.js')).toContain(
      '= {}\n  enableInjection(store, () => createReducer(store.injectedReducers))\n  return',
    );
  });

  it('keeps a BOM, CRLF, quotes and an old encoding', () => {
    expect(app.read('app/windows.js')).toBe(
      `\uFEFFimport { delay } from "redux-saga/effects";\r\nimport { END } from "redux-saga";\r\n// é 中 😀\r\nfunction*  a( ) { yield  all([delay(1)]) }\r\n`.replace(
        '{ delay }',
        '{ delay, all }',
      ),
    );
    expect(app.project.files.get('app/latin.js').toString('latin1')).toBe(
      "// caf\xe9\nimport { createHashHistory as h } from 'history'\n",
    );
  });

  it('pins libraries to the lock file, and says where it cannot', () => {
    const { dependencies, devDependencies, scripts, version } = JSON.parse(
      app.read('package.json'),
    );
    expect(dependencies).toMatchObject({
      classnames: '2.2.5',
      immutable: '3.8.2',
      'react-loadable': '5.4.0',
      'styled-components': '3.4.10',
    });
    expect({ ...dependencies, ...devDependencies }).not.toHaveProperty('offline-plugin');
    expect([scripts.upload, version]).toEqual(['echo uploading', '2.1.0']);
    expect(app.report).toContain('styled-components 2.4.0 → 3.4.10');
    expect(app.unlisted).toMatchObject([{ specifier: 'left-pad', line: 2 }]);
  });

  it('keeps an older Downshift beside the one that a resource’s combobox needs', () => {
    const { read } = migrate('ferries', {
      'package.json': (text) => text.replace('"dependencies": {', '$& "downshift": "3.2.10",'),
      'app/picker.js': "import Downshift from 'downshift'\n",
    });
    expect(JSON.parse(read('package.json'))).toMatchObject({
      dependencies: { downshift: '3.2.10' },
      devDependencies: { 'downshift-9': expect.stringMatching(/^npm:downshift@\^9/) },
    });
    expect(read('app/components/Field/ComboboxField.tsx')).toContain("from 'downshift-9'");
    expect(read('app/picker.js')).toContain("from 'downshift'");
  });

  it('reports what it cannot carry over or rewrite, by line', () => {
    expect(app.report).toMatch(/webpack\.base\.babel\.js:13\n.*edited/);
    expect(app.report).toContain('13 |   plugins: [new SailingPlugin()],');
    expect(app.report).toContain('app/containers/App/Old.js:2');
    expect(app.report).toContain('- app/utils/tests/injectSaga.test.js');
  });

  it("leaves the app's names to it, and brings nothing of Bedplate's app", () => {
    const button = 'app/components/Button/index.js';
    expect(app.read(button)).toBe(String(app.files.get(button)));
    expect(app.read('app/components/ButtonBedplate/index.tsx')).toContain('function Button');
    const names = [...app.project.added].join('\n');
    expect(names).not.toMatch(
      /App\/index|Layout\/index|global\.css|app\.tsx|^(internals|docs|starter)\//m,
    );
  });

  it('keeps no internals/, and its mocks still count', () => {
    const { project, read } = migrate('pantry', {
      'internals/mocks/picture.js': "module.exports = 'PICTURE';",
      'jest.config.js':
        "module.exports = { moduleNameMapper: { png$: '<rootDir>/internals/mocks/picture.js' } };",
    });

    expect([...project.files.keys()].filter((file) => file.startsWith('internals/'))).toEqual([]);
    expect(read('tools/mocks/picture.js')).toContain('PICTURE');
    expect(read('jest.config.js')).toContain('<rootDir>/tools/mocks/picture.js');
  });

  it("takes the port and the app's own routes as settings, and edits no file of the server", () => {
    const { read, project } = migrate('pantry', {
      'server/port.js': "module.exports = parseInt(process.env.PORT || '4100', 10);",
      'server/index.js':
        "const app = express();\napp.get('/health', (req, res) => res.send('ok'));",
    });

    expect(JSON.parse(read('package.json')).config.port).toBe(4100);
    expect(read('server/ownRoutes.js')).toContain('/health');
    expect(project.has('server/ownRoutes.ts')).toBe(false);
    expect(read('server/app.ts')).toBe(readFileSync('server/app.ts', 'utf8'));
  });
});

it('mends what only the old Babel accepted, reports the rest, and reads TypeScript', () => {
  const { read, report } = migrate('pantry', {
    'app/a.js': 'const a = <b>next > </b>;\nexport { a, missing };',
    'app/b.ts': "export default { id: 'b', defaultMessage: \"l'{b}\" as string };",
    'app/c.ts': "import {} from './types';",
    'app/types.d.ts': '',
    'app/d.js': 'const { A, B: b, C = 1 } = process.env;',
    'app/store/owner.js': 'export const settings = process.env;',
    'app/routes.js': '\nexport const STOCK: string = 1;',
  });
  expect(read('app/a.js')).toBe("const a = <b>next {'>'} </b>;\nexport { a };");
  expect(read('app/b.ts')).toContain("l''{b}");
  expect(read('app/c.ts')).toBe("import type {} from './types';");
  expect(read('app/d.js')).toContain('= { A: process.env.A, B: process.env.B, C: process.env.C };');
  expect(report).toMatch(/owner\.js:1\n.*only where the code names it/);
  expect(report).toMatch(/routes\.js:2\n.*Flow/);
});

it('shows the lines of an edited file, as text', () => {
  const { report } = migrate('pantry', {
    'babel.config.js': `module.exports = {\r\n  banner: '\`\`\`<b>\u001b[31m',\r\n\r\n  sleeve: '${'x'.repeat(5000)}',\r\n};`,
    '.eslintrc.js': `module.exports = [\n${'  "harbour",\n'.repeat(100)}];`,
  });
  expect(report).toMatch(
    /babel\.config\.js:2\n.*\n.*\n {3}````text\n {3}2 \| {3}banner: '```<b>',\n {3}3 \|\n {3}4 \| {3}sleeve: 'x{150,200}…\n {3}````\n/,
  );
  expect(report).toMatch(/41 \| {3}"harbour",\n +… and 60 more lines\n/);
});

it('names the lines of a pipeline or an image that no longer work', () => {
  const { report } = migrate('pantry', {
    'package.json': (text) =>
      JSON.stringify({ ...JSON.parse(text), scripts: { 'lint:js': 'eslint', upload: 'echo' } }),
    Procfile: 'web: node server/index.js\r\n',
    Dockerfile: 'FROM node:10\n# node server\nCMD ["node", "server"]\n',
    'ci/deploy.yml': 'steps:\n  - npm run lint:js\n',
    'ci/check.sh': 'node ./internals/scripts/analyze\n',
    'ci/fine.yml': 'image: node:22\nrun: npm run build && npm run upload && node server/seed.js\n',
  });
  expect(report).toMatch(/Procfile:1\n.*old server/);
  expect(report).toMatch(/Dockerfile:3\n.*old server/);
  expect(report).toMatch(/Dockerfile:1\n.*Node is too old/);
  expect(report).toMatch(/deploy\.yml:2\n.*old toolchain/);
  expect(report).toMatch(/check\.sh:1\n.*old toolchain/);
  expect(report).not.toContain('fine.yml');
});

it('names an edited file although all of its new words were carried over', () => {
  const { report } = migrate('pantry', {
    'server/index.js': "const app = express();\napp.get('/health', (req, res) => res.send('ok'));",
  });
  expect(report).toMatch(/a changed number.*\n\n(- .*\n)*- server\/index\.js\n/);
});

it('has a path follow to tools/ and says where, but leaves a URL alone', () => {
  const link = 'https://git.test/app/blob/1a2b/internals/mocks/picture.js';
  const { read, report } = migrate('pantry', {
    'internals/mocks/picture.js': '',
    'docs/tests.md': `See internals/mocks/picture.js, once [here](${link}).`,
  });
  expect(read('docs/tests.md')).toBe(`See tools/mocks/picture.js, once [here](${link}).`);
  expect(report).toMatch(/followed to tools\/\n\n(- .*\n)*- docs\/tests\.md/);
});

it.each(['CHANGELOG.md', 'CONTRIBUTING.md'])("keeps the app's own %s, and adds none", (file) => {
  const namesakes = ({ project }) => project.list(new RegExp(`^${file.slice(0, -3)}`));
  const withOwn = migrate('pantry', { [file]: '# Ours\n' });

  expect([namesakes(withOwn), withOwn.read(file)]).toEqual([[file], '# Ours\n']);
  expect(namesakes(migrate('pantry'))).toEqual([]);
});

it("adds the editor's settings for tests, unless the app has a jsconfig.json", () => {
  const own = '{ "compilerOptions": { "baseUrl": "app" } }\n';

  expect(migrate('pantry').read('jsconfig.json')).toContain('presets/tsconfig.tests.json');
  expect(migrate('pantry', { 'jsconfig.json': own }).read('jsconfig.json')).toBe(own);
});

it("allows a script from //host under the page's own scheme", () => {
  const { read } = migrate('pantry', {
    'app/index.html': (text) => `${text}<script src="//widget.test/w.js"></script>`,
  });
  expect(read('bedplate.config.ts')).toContain("'widget.test'");
});

it('gives an app without internals/ the stock settings, and says so', () => {
  const { read, report } = migrate('pantry', {
    'internals/webpack/webpack.base.babel.js': null,
    'internals/webpack/webpack.dev.babel.js': null,
    'internals/webpack/webpack.prod.babel.js': null,
    'webpack.config.js': 'module.exports = {};',
  });
  expect(read('bedplate.config.ts')).toContain("entry: 'app/app.js'");
  expect(report).toMatch(/has no internals\/webpack.*stock settings/);
  expect(report).toMatch(/webpack\.config\.js:1\n.*was not read/);
  expect(report).toMatch(/Door\/index\.js:13\n.*process\.env\.SHELF_NAME/);
});

it('unwraps the root reducer of connected-react-router 4', () => {
  const { read } = migrate('pantry', {
    'package.json': (text) => text.replace('6.4.0', '4.5.0'),
    'app/reducers.js':
      'const root = combineReducers({ door });\nexport default connectRouter(history)(root);',
  });
  expect(read('app/reducers.js')).toBe(
    'const root = combineReducers({ router: connectRouter(history), door });\nexport default root;',
  );
});

it.each([
  ["l'{a}", "l'1"],
  ["it's '{a}'", "it's '1'"],
  ["two '' here", "two '' here"],
  ['\\{a\\} and \\\\', '{a} and \\'],
  ["<b>'{a}'</b> < 2", "<b>'1'</b> < 2"],
  ["'<i>x</i>'", "'<i>x</i>'"],
  ["{a, plural, other {d'# l'}}", "d'1 l'"],
])('keeps the text of the message %s', (message, text) => {
  expect(new IntlMessageFormat(toNewSyntax(message), 'en').format({ a: 1 })).toBe(text);
});

it.each([
  [{ 'package.json': (text) => text.replace('5.0.0', '^6.2.1') }, 'it uses React Router 6'],
  [{ 'package.json': (text) => text.replace('5.0.0', '3.2.0') }, 'older than 3.5'],
  [{ 'package.json': '{ "name": ' }, 'package.json: '],
  [{ 'package.json': '{ "bedplate": {} }' }, 'a Bedplate project already'],
  [
    { 'package-lock.json': '{\n<<<<<<< HEAD\n' },
    'package-lock.json has a merge conflict at line 2',
  ],
  [{ 'yarn.lock': '\r\n\r\n<<<<<<< HEAD\r\n' }, 'yarn.lock has a merge conflict at line 3'],
  [{ 'package.json': null }, 'not a react-boilerplate app'],
  [{ 'app/app.js': null }, 'it lacks app/app.js'],
])('refuses %j', (changes, message) => {
  expect(() => migrate('pantry', changes)).toThrow(message);
});
