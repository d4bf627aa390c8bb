import { minVersion, valid, validRange } from 'semver';
import { readJson } from '../../../internals/trim/tree';
import { readLocks } from '../locks';
import type { Locked, Ranges } from '../locks/types';
import type { Project } from '../project';

export interface OldManifest extends Record<string, unknown> {
  name?: string;
  scripts?: Record<string, string>;
  dependencies?: Ranges;
  devDependencies?: Ranges;
  resolutions?: Ranges;
}

export interface OldApp {
  generation: string;
  entry: string;
  manifest: OldManifest;
  /** Every package that package.json lists. */
  listed: Ranges;
  /** What the lock file has for a package, listed or not. */
  locked: (name: string) => Locked | undefined;
  /** Yarn's `resolutions`, each by the name of the package that it sets. */
  forced: Ranges;
  /** The locked version, or else the lowest that the range allows. */
  versionOf: (name: string) => string | undefined;
  majorOf: (name: string) => number | undefined;
}

/** The last major version of each that Bedplate's stack can take the place of. */
const STACK = [
  ['react-router-dom', 'React Router', 5],
  ['react-router', 'React Router', 5],
  ['react', 'React', 18],
] as const;

const KNOWN = 'bedplate migrate takes react-boilerplate 3.5 to 3.7, 4.0 and its TypeScript fork.';

function refuse(reason: string): never {
  throw new Error(`${reason} ${KNOWN} Nothing was changed.`);
}

/** Says what the app is, or refuses it. */
export function recognise(project: Project): OldApp {
  if (!project.has('package.json')) {
    const [nested] = project.list(/\/app\/app\.[jt]sx?$/);
    const hint = nested ? ` Run it in ${nested.replace(/\/app\/[^/]+$/, '')}.` : '';
    refuse(`This folder is not a react-boilerplate app: git has no package.json in it.${hint}`);
  }
  const manifest = readJson<OldManifest>(project.files, 'package.json');
  if (manifest.bedplate ?? manifest.name === 'bedplate')
    refuse('This is a Bedplate project already.');

  const listed = { ...manifest.devDependencies, ...manifest.dependencies };
  const forced = Object.fromEntries(
    Object.entries(manifest.resolutions ?? {}).map(([pattern, range]) => [
      /((?:@[^/@]+\/)?[^/@]+)(?:@[^/]*)?$/.exec(pattern)?.[1] ?? pattern,
      range,
    ]),
  );
  const locked = readLocks(project, listed, forced);
  const versionOf = (name: string) => {
    const range = validRange(listed[name] ?? 'none');
    return valid(locked(name)?.version) ?? (range ? minVersion(range)?.version : undefined);
  };
  const majorOf = (name: string) => {
    const version = name in listed ? versionOf(name) : undefined;
    return version === undefined ? undefined : parseInt(version);
  };

  const entry = project.list(/^app\/app\.[jt]sx?$/)[0];
  const lacks = [
    !entry && 'app/app.js',
    !project.has('app/index.html') && 'app/index.html',
    ...['react', 'redux'].map((name) => !listed[name] && `the package ${name}`),
  ].filter(Boolean);
  if (!entry || lacks.length > 0) {
    refuse(`This folder is not a react-boilerplate app: it lacks ${lacks.join(', ')}.`);
  }

  for (const [name, title, last] of STACK) {
    const major = majorOf(name) ?? 0;
    if (major > last) refuse(`This app has left the stack: it uses ${title} ${major}.`);
  }
  const router = majorOf('react-router-dom') ?? majorOf('react-router') ?? 4;
  if (router < 4) refuse(`This app is older than 3.5: it uses React Router ${router}.`);

  const hasHooks = () =>
    project.sources().some((file) => project.read(file).includes('useInjectSaga'));
  let generation = listed['react-router-redux'] ? '3.5 or 3.6' : '3.7';
  if ((majorOf('react-redux') ?? 0) >= 6 && (listed.immer ?? hasHooks())) generation = '4.0';
  generation = /\.tsx?$/.test(entry) ? 'TypeScript fork' : generation;

  return { generation, entry, manifest, listed, locked, forced, versionOf, majorOf };
}
