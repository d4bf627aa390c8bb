import { readFileSync } from 'node:fs';
import path from 'node:path';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import jest from 'eslint-plugin-jest';
import jsxA11y from 'eslint-plugin-jsx-a11y';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';
import importRules, { TESTS } from '../importRules.mjs';
import readMigrated from '../migrated/record.cjs';
import ROOT from '../projectRoot.cjs';
import sourcesVersion from '../sourcesVersion.mjs';

const UNUSED = ['error', { argsIgnorePattern: '^_' }];
const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx'];

/** A migrated app's own files, as its .prettierignore lists them. */
const listUnchecked = () =>
  readFileSync(path.join(ROOT, '.prettierignore'), 'utf8')
    .split(/\r?\n/)
    .flatMap((line) => (line.startsWith('/') ? line.slice(1) : []));

export default defineConfig(
  globalIgnores(['build', 'coverage', 'sourcemaps', 'test-results']),
  // A product need not wait for an ejected toolchain to be linted.
  globalIgnores(['internals']),
  readMigrated() ? globalIgnores(listUnchecked()) : [],
  js.configs.recommended,
  {
    files: ['**/*.{js,jsx,mjs,cjs,ts,tsx}'],
    extends: [typescript.configs.recommended],
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    plugins: { 'import-x': importX },
    settings: {
      // Types and cycles cross files, so an edit to one source outdates the cache for all.
      sources: sourcesVersion(),
      // Imports sort alike wherever the toolchain lies: it as a package, its test helpers as the app's own.
      'import-x/external-module-folders': ['node_modules', 'internals'],
      'import-x/internal-regex': '^testing/',
      'import-x/extensions': EXTENSIONS,
      'import-x/parsers': { '@typescript-eslint/parser': EXTENSIONS },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': UNUSED,
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/order': [
        'error',
        {
          groups: ['builtin', 'external', 'internal', 'parent', ['sibling', 'index']],
          alphabetize: { order: 'asc', caseInsensitive: true },
        },
      ],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: ROOT } },
    rules: {
      '@typescript-eslint/no-unused-vars': UNUSED,
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
    },
  },
  {
    files: ['**/*.cjs', '*.js', 'internals/**/*.js'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['app/**/*.{js,jsx,ts,tsx}'],
    ignores: TESTS,
    extends: [reactHooks.configs.flat.recommended, jsxA11y.flatConfigs.strict],
  },
  importRules,
  {
    files: ['**/tests/**/*.{js,jsx,ts,tsx}'],
    ignores: ['**/*.e2e.ts'],
    extends: [jest.configs['flat/recommended']],
    rules: { 'jest/expect-expect': ['error', { assertFunctionNames: ['expect', 'expect*'] }] },
  },
);
