import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import jest from 'eslint-plugin-jest';
import jsxA11y from 'eslint-plugin-jsx-a11y';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';
import importRules from './internals/importRules.mjs';
import sourcesVersion from './internals/sourcesVersion.mjs';

const TESTS = ['**/tests/**', 'internals/testing/**'];
const UNUSED = ['error', { argsIgnorePattern: '^_' }];
const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx'];

export default defineConfig(
  globalIgnores(['build', 'coverage', 'sourcemaps', 'test-results']),
  globalIgnores([
    // A product does not edit these, and need not wait for them to be linted.
    'internals',
    '!internals', // @maintenance
  ]),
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
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-unused-vars': UNUSED,
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
    },
  },
  {
    files: ['**/*.cjs', '*.js'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['app/**/*.{js,jsx,ts,tsx}'],
    ignores: TESTS,
    extends: [reactHooks.configs.flat.recommended, jsxA11y.flatConfigs.strict],
  },
  importRules.map((rules) => ({ ...rules, ignores: [...TESTS, ...(rules.ignores ?? [])] })),
  {
    files: ['**/tests/**/*.{js,jsx,ts,tsx}'],
    ignores: ['**/*.e2e.ts'],
    extends: [jest.configs['flat/recommended']],
    rules: { 'jest/expect-expect': ['error', { assertFunctionNames: ['expect', 'expect*'] }] },
  },
);
