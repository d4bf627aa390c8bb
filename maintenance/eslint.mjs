// What keeps the toolchain a package that can lie anywhere.
const APP_ENTRIES = [
  'brand.ts',
  'entry.prerender.tsx',
  'i18n.ts',
  'routes.ts',
  'shared/backEnd',
  'tests/entry.ts',
];
const SERVER_ENTRIES = ['entry.build.ts', 'entry.development.ts'];
const message = 'The toolchain knows a project only through its entries: see docs/toolchain.md.';

const zones = [
  { target: 'internals', from: 'app', except: APP_ENTRIES, message },
  { target: 'internals', from: 'server', except: SERVER_ENTRIES, message },
  { target: 'internals', from: ['starter', 'maintenance'], message: 'That is not in the package.' },
];

const fromInternals = {
  regex: '^(\\.\\./)+(app/|server/|package\\.json)',
  allowTypeImports: true,
  message: 'In a node_modules this path leads nowhere. Load it through internals/entries.',
};

export default [
  { ignores: ['!internals'] },
  {
    files: ['internals/**/*.{js,mjs,cjs,ts,tsx}'],
    ignores: ['**/tests/**'],
    rules: {
      'import-x/no-restricted-paths': ['error', { zones }],
      '@typescript-eslint/no-restricted-imports': ['error', { patterns: [fromInternals] }],
    },
  },
];
