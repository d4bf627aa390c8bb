// Which folder may import which, for ESLint.
import { builtinModules } from 'node:module';
import { fileURLToPath } from 'node:url';

const TOOLCHAIN = fileURLToPath(new URL('.', import.meta.url));

export const TESTS = ['**/tests/**', 'internals/testing/**'];

/** @param {string} names */
const inApp = (names) => names.split(' ').map((name) => `app/${name}`);

const ABOVE = 'containers features.ts routes.ts configureStore.ts Providers.tsx';
const ONE_WAY = 'Imports run one way: containers, then components, api and utils, then store.';

const appZones = [
  { target: 'app/store', from: inApp(`${ABOVE} components api utils`), message: ONE_WAY },
  { target: 'app/utils', from: inApp(`${ABOVE} components`), message: ONE_WAY },
  { target: 'app/api', from: inApp(`${ABOVE} components`), message: ONE_WAY },
  { target: 'app/components', from: inApp(`${ABOVE} store`), message: ONE_WAY },
  {
    target: 'app/shared',
    from: 'app',
    except: ['./shared'],
    message: 'The server runs app/shared too, so it stands alone.',
  },
  {
    target: 'app',
    from: ['server', TOOLCHAIN],
    message: 'This would end up in the browser. Put what both sides need into app/shared.',
  },
];

const serverZones = [
  {
    target: 'server',
    from: 'app',
    except: ['./shared'],
    message: 'Of app/, the server imports only app/shared.',
  },
  {
    target: 'server',
    from: TOOLCHAIN,
    message: 'The server runs without the toolchain in production.',
  },
];

/**
 * The arrows within app/, and a product's `further` ones: one rule cannot be given twice.
 * @param {{ target: string, from: string, message: string }[]} further
 */
export const restrictApp = (further = []) => ({
  files: ['app/**/*.{js,jsx,ts,tsx}'],
  ignores: TESTS,
  rules: { 'import-x/no-restricted-paths': ['error', { zones: [...appZones, ...further] }] },
});

export default [
  restrictApp(),
  {
    files: ['server/**/*.{js,ts}'],
    ignores: TESTS,
    rules: { 'import-x/no-restricted-paths': ['error', { zones: serverZones }] },
  },
  {
    files: ['app/components/**/*.{js,jsx,ts,tsx}'],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': [
        'error',
        { name: 'react-redux', message: 'A component takes props. Use the store in a container.' },
      ],
    },
  },
  {
    files: ['app/shared/**/*.{js,ts}'],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': [
        'error',
        {
          paths: builtinModules,
          patterns: [
            {
              group: ['node:*', 'react', 'react-*'],
              message: 'app/shared runs in the browser and on the server.',
            },
            { regex: '^shared/', message: 'The server knows only relative imports.' },
          ],
        },
      ],
    },
  },
];
