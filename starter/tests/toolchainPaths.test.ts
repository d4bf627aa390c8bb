import { followToolchain } from '../upgrade/secondRelease/mentions';
import { withCommands } from '../upgrade/secondRelease/scripts';

const TEST = 'app/containers/Cart/tests/a.test.tsx';
const INSTALLED = 'node_modules/@bedplate/toolchain';

describe('a path into internals/, once the toolchain is a package', () => {
  it.each([
    [TEST, "from '../../../../internals/testing/network'", "from 'testing/network'"],
    [
      TEST,
      'jest.mock(\n  "../../../../internals/testing/setup.ts")',
      'jest.mock(\n  "testing/setup")',
    ],
    [
      TEST,
      "from '../../../../internals/mocks/github'",
      "from '../../../../app/tests/testing/github/answer'",
    ],
    [
      'seed.ts',
      "from './internals/generators/generate'",
      "from '@bedplate/toolchain/generators/generate'",
    ],
    ['bin/a.cjs', "require('../internals/paths')", "require('@bedplate/toolchain/paths')"],
    [
      'jest.config.js',
      "['<rootDir>/internals/testing/enzyme.ts']",
      "['@bedplate/toolchain/testing/enzyme.ts']",
    ],
    ['tsconfig.json', '["./internals/testing/*"]', `["./${INSTALLED}/testing/*"]`],
    [
      'app/a/suit.json',
      '"../../internals/suit/suit.schema.json"',
      `"../../${INSTALLED}/suit/suit.schema.json"`,
    ],
    ['Dockerfile', 'COPY internals/deploy/nginx.conf /etc/', 'COPY nginx.conf /etc/'],
    ['tsconfig.json', '["app", "internals", "bin"]', '["app", "bin"]'],
    ['.ci/run', 'node internals/scripts/install.mjs', 'node .bedplate/install.mjs'],
  ])('in %s, %j becomes %j', (file, before, after) => {
    expect(followToolchain(file, before, false)).toBe(after);
  });

  it.each([
    "import a from './internals/mine'",
    "import a from 'core-js/internals/export'",
    "import a from '../internals/mine'",
    '// The internals of a cart.',
  ])('stays in %j, which means something else', (text) => {
    expect(followToolchain(TEST, text, false)).toBe(text);
  });

  it('stays in an ejected project, unless its file has left', () => {
    const text = "import './internals/config'; // internals/deploy/nginx.conf";
    expect(followToolchain('a.ts', text, true)).toBe("import './internals/config'; // nginx.conf");
  });
});

it.each([
  [
    'node --require ./internals/development/register.cjs internals/development/index.ts --port 1',
    'bedplate dev --port 1',
  ],
  ['A=1 node --import tsx internals/scripts/build.ts && mine', 'A=1 bedplate build && mine'],
  ['node internals/scripts/check.mjs lint mine -- --ci', 'bedplate test lint mine -- --ci'],
  ['node --import tsx server/index.ts', 'node --import tsx server/index.ts'],
])('the script %j becomes %j', (before, after) => {
  expect(withCommands({ scripts: { a: before } }).scripts.a).toBe(after);
});
