export interface Part {
  /** Files and folders that belong to this part alone. Its lines in other files carry a marker. */
  paths: string[];
  packages?: string[];
  scripts?: string[];
}

const under = (folder: string, names: string) =>
  names.split(' ').map((name) => `${folder}/${name}`);
const e2e = (names: string) =>
  under('internals/testing/e2e', names).map((name) => `${name}.e2e.ts`);

/** What a project can do without. A marker is the part's name after an @, as markers.ts describes. */
export const PARTS = {
  /** What only Bedplate's own maintainers need. No created project has it. */
  maintenance: {
    paths: [
      ...under('internals', 'bench lessons starter'),
      ...e2e('generators starter tutorial'),
      ...under('docs', 'lessons performance.md screenshot.png'),
      'app/recipes',
    ],
    packages: ['compression', '@types/compression'],
    scripts: ['bench'],
  },
  example: {
    paths: [
      ...under('app/api', 'board github ping.ts'),
      ...under('app/components', 'BoardFailure Dialog Dropdown FailureNotice Form LanguageChart'),
      ...under('app/components', 'LinkList RepoList'),
      ...under('app/containers', 'Account AddLink FeaturesPage HomePage HowItWorks LoginPage'),
      ...under('app/containers', 'Session TopicNav TopicPage VersionNumber'),
      ...under('app/utils', 'webAddress.ts tests/webAddress.test.ts'),
      ...under('internals/mocks', 'github.ts serve.ts'),
      ...under('internals/webpack', 'namesLoader.ts tests/namesLoader.test.ts'),
      ...e2e('accessibility board deploys home hotUpdates howItWorks navigation prerender'),
      'docs/link-board.md',
      'server/board',
    ],
    packages: ['cookie', 'kysely', 'libsql', 'pg', '@types/pg'],
    scripts: ['mock:github'],
  },
  /** What the examples build on, and a blank project does without. */
  extras: {
    paths: [
      'app/components/TextInput',
      'app/containers/ThemeSelect',
      ...under('app/containers/ErrorBoundary', 'ReportLoader.tsx ReportOffer.tsx report.ts'),
      'app/containers/ErrorBoundary/tests/report.test.tsx',
      ...under('app/store', 'actionLog.ts secrets.ts serialize.ts timeTravel.ts'),
      ...under('app/store', 'persistence.ts storage.ts storedFields.ts'),
      ...under('app/store/tests', 'persistence.test.tsx serialize.test.ts timeTravel.test.tsx'),
      'app/utils/isObject.ts',
    ],
  },
  offline: {
    paths: ['app/containers/UpdateNotice', 'internals/offline', ...e2e('deploys')],
  },
  prerender: {
    paths: ['internals/prerender', ...e2e('prerender')],
  },
  enzyme: {
    paths: [
      'internals/testing/enzyme.ts',
      ...under('app/components', 'IconButton/tests/index.test.tsx Select/tests/index.test.tsx'),
    ],
    packages: ['enzyme', '@types/enzyme', '@cfaester/enzyme-adapter-react-18'],
  },
} satisfies Record<string, Part>;

export type PartName = keyof typeof PARTS;

const OPTIONAL: PartName[] = ['offline', 'prerender', 'enzyme'];

/** Reads `--without offline --without enzyme`, and `--without offline,enzyme`. */
export function parseWithout(values: readonly string[] = []): PartName[] {
  return values
    .flatMap((value) => value.split(','))
    .map((typed) => {
      const name = OPTIONAL.find((part) => part === typed.trim());
      if (!name) throw new Error(`--without takes ${OPTIONAL.join(', ')}; not "${typed}".`);
      return name;
    });
}

export const belongsTo = (file: string, paths: readonly string[]) =>
  paths.some((path) => file === path || file.startsWith(`${path}/`));
