const swc = (parser) => [
  '@swc/jest',
  { jsc: { parser, target: 'es2022', transform: { react: { runtime: 'automatic' } } } },
];

const shared = {
  // The first pattern that matches is used.
  transform: {
    'node_modules.+\\.m?js$': '<rootDir>/internals/testing/packageTransform.cjs',
    '\\.ts$': swc({ syntax: 'typescript' }),
    '\\.tsx$': swc({ syntax: 'typescript', tsx: true }),
    '\\.m?jsx?$': swc({ syntax: 'ecmascript', jsx: true }),
    'app.translations.+\\.json$': '<rootDir>/internals/testing/catalogueTransform.cjs',
  },
  transformIgnorePatterns: [],
  resolver: '<rootDir>/internals/testing/resolver.cjs',
  restoreMocks: true,
};

exports.app = {
  ...shared,
  displayName: 'app',
  roots: ['<rootDir>/app'],
  testRegex: '\\.test\\.[jt]sx?$',
  testEnvironment: '<rootDir>/internals/testing/environment.cjs',
  setupFilesAfterEnv: [
    '<rootDir>/internals/testing/failOnConsole.ts',
    '<rootDir>/internals/testing/setup.ts',
  ],
  moduleNameMapper: {
    '\\.(css|s[ac]ss|less)$': 'identity-obj-proxy',
    '\\.svg\\?react$': '<rootDir>/internals/mocks/svg.tsx',
    '(\\.(avif|gif|ico|jpe?g|png|svg|webp|woff2?|[ot]tf|mp4|webm)|\\?url)$':
      '<rootDir>/internals/mocks/file.ts',
    '^connected-react-router/immutable$': 'connected-react-router',
  },
};

exports.node = {
  ...shared,
  displayName: 'node',
  roots: ['<rootDir>/server', '<rootDir>/internals'],
  testRegex: '\\.test\\.ts$',
  setupFilesAfterEnv: ['<rootDir>/internals/testing/failOnConsole.ts'],
};
