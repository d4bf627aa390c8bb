export interface Part {
  /** Files and folders that belong to this part alone. `*` stands for any one name, `(a|b)` for either. */
  paths: string[];
  packages?: string[];
  scripts?: string[];
}

const under = (folder: string, names: string) =>
  names.split(' ').map((name) => `${folder}/${name}`);

/** Only a project with sign-in and without accounts has it. */
export const MOCK_SESSION = 'server/api/mockSession.ts';

const PLUMBING =
  '(App|ErrorBoundary|ErrorReport|LanguageProvider|LocaleSelect|Resource|Session|ThemeSelect|UpdateNotice)';

/**
 * What a project can do without. A part's entries in the lists of features go with its folders. Its
 * few lines in other files carry a marker: its name after an @, as markers.ts describes.
 */
export const PARTS = {
  /** What only Bedplate's own maintainers need. No created project has it. */
  maintenance: {
    paths: [
      'maintenance',
      'starter',
      'CONTRIBUTING.md',
      ...under('docs', 'performance.md *.png'),
      // The tests of the plumbing. The helpers beside them stay, for a product's own tests.
      ...under('internals', 'tests */tests */*/tests'),
      ...under(
        'app',
        'api/tests shared/tests shared/accounts/tests store/tests utils/tests tests/*.test.*',
      ),
      ...under('app/components', '*/tests/*.test.*'),
      ...under('app/containers', `${PLUMBING}/tests/*.test.* Session/*/tests/*.test.*`),
      'app/containers/Resource/tests/(shop|petShops).tsx',
      'server/accounts/tests/(shop|mailServer).ts',
      ...under('server', 'tests api/tests database/tests accounts/tests/*.test.*'),
    ],
    packages: [
      ...['@ast-grep/napi', '@babel/parser', 'nanotar', 'semver', '@types/semver'],
      ...['@rspack/core', '@rspack/plugin-react-refresh', 'puppeteer-core'],
      ...['compression', '@types/compression', 'postal-mime', 'smtp-server'],
    ],
    scripts: ['bench'],
  },
  example: {
    paths: [
      ...under('app/containers', 'Board FeaturesPage HomePage HowItWorks VersionNumber'),
      // The course quotes them.
      'app/containers/Nav/tests',
      'app/recipes',
      'app/shared/board',
      'app/tests/testing',
      ...under('docs', 'lessons link-board.md'),
      'exercises',
      'server/board',
    ],
    scripts: ['exercise', 'mock:github'],
  },
  accounts: {
    paths: [
      ...under('app/containers/Session', 'AccountsPage PasswordPage'),
      'app/shared/accounts/(admin|email|mails|paths|reset).ts',
      ...under('docs', 'accounts.md database.md'),
      ...under('server', 'accounts database'),
    ],
    packages: [
      'cookie',
      'intl-messageformat',
      'ipaddr.js',
      'jsonc-parser',
      'kysely',
      'libsql',
      'nodemailer',
      'pg',
      '@types/pg',
      '@zxcvbn-ts/language-common',
    ],
    scripts: ['make-admin', 'reset-password', 'backup', 'redo-migration'],
  },
  /** Accounts need it. Without them, it signs in to another back end, or to a mock. */
  'sign-in': {
    paths: ['app/containers/Session', 'app/shared/accounts', MOCK_SESSION],
  },
  extras: {
    paths: under('app/containers', 'ErrorReport ThemeSelect'),
  },
  offline: {
    paths: ['app/containers/UpdateNotice'],
  },
  prerender: {
    paths: ['app/entry.prerender.tsx'],
  },
  enzyme: {
    paths: [],
    packages: ['enzyme', '@types/enzyme', '@cfaester/enzyme-adapter-react-18', 'cheerio'],
  },
  suit: {
    paths: ['docs/suit.md'],
    scripts: ['suit', 'check-suit'],
  },
} satisfies Record<string, Part>;

export type PartName = keyof typeof PARTS;

const toPattern = (path: string) => path.replaceAll('.', '\\.').replaceAll('*', '[^/]*');

export const belongsTo = (file: string, paths: readonly string[]) =>
  paths.some((path) => new RegExp(`^${toPattern(path)}(/|$)`).test(file));
