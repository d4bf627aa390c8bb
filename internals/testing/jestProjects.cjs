const { existsSync } = require('node:fs');
const path = require('node:path');
const ROOT = require('../projectRoot.cjs');

const swc = (parser) => [
  require.resolve('@swc/jest'),
  { jsc: { parser, target: 'es2022', transform: { react: { runtime: 'automatic' } } } },
];

const shared = {
  // The first pattern that matches is used.
  transform: {
    'node_modules.+\\.m?js$': path.join(__dirname, 'packageTransform.cjs'),
    '\\.ts$': swc({ syntax: 'typescript' }),
    '\\.tsx$': swc({ syntax: 'typescript', tsx: true }),
    '\\.m?jsx?$': swc({ syntax: 'ecmascript', jsx: true }),
    'app.translations.+\\.json$': path.join(__dirname, 'catalogueTransform.cjs'),
  },
  transformIgnorePatterns: [],
  resolver: path.join(__dirname, 'resolver.cjs'),
  restoreMocks: true,
};

exports.app = {
  ...shared,
  displayName: 'app',
  roots: ['<rootDir>/app'],
  testRegex: '\\.test\\.[jt]sx?$',
  testEnvironment: path.join(__dirname, 'environment.cjs'),
  setupFilesAfterEnv: [
    path.join(__dirname, 'failOnConsole.ts'),
    path.join(__dirname, 'setup.ts'),
    '<rootDir>/app/tests/entry.setup.ts',
  ],
  moduleNameMapper: {
    '\\.(css|s[ac]ss|less)$': require.resolve('identity-obj-proxy'),
    '\\.svg\\?react$': path.join(__dirname, '../mocks/svg.tsx'),
    '(\\.(avif|gif|ico|jpe?g|png|svg|webp|woff2?|[ot]tf|mp4|webm)|\\?url)$': path.join(
      __dirname,
      '../mocks/file.ts',
    ),
    '^connected-react-router/immutable$': 'connected-react-router',
  },
};

exports.node = {
  ...shared,
  displayName: 'node',
  roots: ['server', 'internals']
    .filter((name) => existsSync(path.join(ROOT, name)))
    .map((name) => `<rootDir>/${name}`),
  testRegex: '\\.test\\.ts$',
  setupFilesAfterEnv: [path.join(__dirname, 'failOnConsole.ts')],
};
