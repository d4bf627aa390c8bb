// Which folder may import which, for ESLint.
import { builtinModules } from 'node:module';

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
    from: ['server', 'internals'],
    message: 'This would end up in the browser. Put what both sides need into app/shared.',
  },
];

// @example-start
const EXAMPLES = 'Board FeaturesPage HomePage HowItWorks VersionNumber'.split(' ');
const SHELL = 'App ErrorBoundary LanguageProvider Nav NotFoundPage Session'.split(' ');

for (const example of EXAMPLES) {
  const others = [...SHELL, ...EXAMPLES].filter((name) => name !== example);
  appZones.push({
    target: `app/{app.tsx,configureStore.ts,Providers.tsx,routes.ts,containers/{${others.join()}}/**}`,
    from: `app/containers/${example}`,
    message: 'An example must be free to go, so only app/features.ts names it.',
  });
}
// @example-end

const serverZones = [
  {
    target: 'server',
    from: 'app',
    except: ['./shared'],
    message: 'Of app/, the server imports only app/shared.',
  },
  {
    target: 'server',
    from: 'internals',
    message: 'The server runs without internals/ in production.',
  },
];

export default [
  {
    files: ['app/**/*.{js,jsx,ts,tsx}'],
    rules: { 'import-x/no-restricted-paths': ['error', { zones: appZones }] },
  },
  {
    files: ['server/**/*.{js,ts}'],
    ignores: ['server/developmentSite.ts'],
    rules: { 'import-x/no-restricted-paths': ['error', { zones: serverZones }] },
  },
  {
    files: ['app/components/**/*.{js,jsx,ts,tsx}'],
    rules: {
      'no-restricted-imports': [
        'error',
        { name: 'react-redux', message: 'A component takes props. Use the store in a container.' },
      ],
    },
  },
  {
    files: ['app/shared/**/*.{js,ts}'],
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
