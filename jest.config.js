const swc = (parser) => [
  '@swc/jest',
  { jsc: { parser, target: 'es2022', transform: { react: { runtime: 'automatic' } } } },
];

// These ship only as ES modules, so Jest has to compile them.
const ES_MODULES = ['react-intl', 'intl-messageformat', '@formatjs'];

const shared = {
  transform: {
    '\\.ts$': swc({ syntax: 'typescript' }),
    '\\.tsx$': swc({ syntax: 'typescript', tsx: true }),
    '\\.m?jsx?$': swc({ syntax: 'ecmascript', jsx: true }),
    'translations[\\\\/][^\\\\/]+\\.json$': '<rootDir>/internals/testing/catalogueTransform.cjs',
  },
  transformIgnorePatterns: [`/node_modules/(?!(${ES_MODULES.join('|')})/)`],
  restoreMocks: true,
};

/** @type {import('jest').Config} */
module.exports = {
  projects: [
    {
      ...shared,
      displayName: 'app',
      roots: ['<rootDir>/app'],
      testRegex: '\\.test\\.[jt]sx?$',
      testEnvironment: '<rootDir>/internals/testing/environment.cjs',
      setupFilesAfterEnv: [
        '<rootDir>/internals/testing/failOnConsole.ts',
        '<rootDir>/internals/testing/setup.ts',
      ],
      resolver: '<rootDir>/internals/testing/resolver.cjs',
      moduleNameMapper: {
        '\\.css$': 'identity-obj-proxy',
        '\\.(avif|gif|ico|jpe?g|png|svg|webp|woff2?)$': '<rootDir>/internals/mocks/file.ts',
        '^connected-react-router/immutable$': 'connected-react-router',
      },
    },
    {
      ...shared,
      displayName: 'node',
      roots: ['<rootDir>/server', '<rootDir>/internals'],
      testRegex: '\\.test\\.ts$',
      setupFilesAfterEnv: ['<rootDir>/internals/testing/failOnConsole.ts'],
    },
  ],
  // Generous, because a busy machine is no reason for a test to fail.
  testTimeout: 120_000,
  collectCoverageFrom: ['app/**/*.{js,jsx,ts,tsx}', '!**/tests/**', '!**/*.d.ts'],
  coverageReporters: ['text-summary', 'lcov'],
  coverageThreshold: { global: { lines: 95, branches: 90 } },
};
