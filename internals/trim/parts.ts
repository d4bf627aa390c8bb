export interface Part {
  /** Files and folders that belong to this part alone. `*` stands for any one name. */
  paths: string[];
  packages?: string[];
  scripts?: string[];
}

const under = (folder: string, names: string) =>
  names.split(' ').map((name) => `${folder}/${name}`);

/**
 * What a project can do without. A part's entries in the lists of features go with its folders. Its
 * few lines in other files carry a marker: its name after an @, as markers.ts describes.
 */
export const PARTS = {
  /** What only Bedplate's own maintainers need. No created project has it. */
  maintenance: {
    paths: [
      ...under('internals', 'bench lessons migrate starter tests */tests'),
      ...under(
        'internals/testing',
        'e2e/*.e2e.ts e2e/addToProject projects.ts scriptBytes.ts writeFiles.ts',
      ),
      ...under('server', 'tests database/tests'),
      ...under('docs', 'performance.md *.png'),
    ],
    packages: [
      ...['@ast-grep/napi', '@babel/parser', 'compression', 'puppeteer-core', 'semver'],
      ...['@rspack/core', '@rspack/plugin-react-refresh', '@types/compression', '@types/semver'],
    ],
    scripts: ['bench'],
  },
  example: {
    paths: [
      ...under('app/containers', 'Board FeaturesPage HomePage HowItWorks VersionNumber'),
      'app/recipes',
      'app/shared/board',
      ...under('docs', 'lessons link-board.md'),
      'exercises',
      ...under('internals', 'mocks/github.ts mocks/serve.ts webpack/namesLoader.ts'),
      'server/board',
    ],
    scripts: ['exercise', 'mock:github'],
  },
  accounts: {
    paths: [
      'app/containers/Session',
      'app/shared/accounts',
      ...under('docs', 'accounts.md database.md'),
      ...under('server', 'accounts database'),
    ],
    packages: ['cookie', 'ipaddr.js', 'kysely', 'libsql', 'pg', '@types/pg'],
    scripts: ['reset-password'],
  },
  extras: {
    paths: under('app/containers', 'ErrorReport ThemeSelect'),
  },
  offline: {
    paths: ['app/containers/UpdateNotice', 'internals/offline'],
    packages: ['workbox-routing', 'workbox-range-requests'],
  },
  prerender: {
    paths: ['internals/prerender'],
  },
  enzyme: {
    paths: [
      'internals/testing/enzyme.ts',
      ...under('app/components', 'IconButton/tests/index.test.tsx Select/tests/index.test.tsx'),
    ],
    packages: ['enzyme', '@types/enzyme', '@cfaester/enzyme-adapter-react-18'],
  },
  suit: {
    paths: ['docs/suit.md', 'internals/suit'],
    scripts: ['suit', 'check-suit'],
  },
} satisfies Record<string, Part>;

export type PartName = keyof typeof PARTS;

const toPattern = (path: string) => path.replaceAll('.', '\\.').replaceAll('*', '[^/]*');

export const belongsTo = (file: string, paths: readonly string[]) =>
  paths.some((path) => new RegExp(`^${toPattern(path)}(/|$)`).test(file));
