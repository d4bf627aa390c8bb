import { describe as describeWith } from '../locks/describe';
import { keepVersions } from '../locks/keep';
import { connect, lookUp } from '../locks/npm';
import { recognise } from '../old/recognise';
import { Project } from '../project';
import { oldApp } from './oldApps';

const COMMIT = 'c0ffee'.padEnd(40, '0');
const [GIT, TARBALL] = ['git+https://git.example/oar.git', 'https://files.example/rope.tgz'];
const BOAT_NEEDS = {
  '@sea/wind': '^1.0.0-beta.1',
  jib: 'npm:sail@^2.0.0',
  oar: `${GIT}#main`,
  rope: TARBALL,
};

/** What npm finds at each source. */
const SOURCES = {
  'npm:boat@1.0.0': { version: '1.0.0', dependencies: BOAT_NEEDS },
  'npm:raft@1.0.0': { version: '1.0.0', dependencies: { '@sea/wind': '^1.0.0' } },
  'npm:@sea/wind@1.0.0-beta.1': { version: '1.0.0-beta.1' },
  'npm:@sea/wind@1.2.0': { version: '1.2.0' },
  'npm:@sea/wind@2.0.0': { version: '2.0.0' },
  'npm:sail@2.1.0': { name: 'sail', version: '2.1.0' },
  [`${GIT}#${COMMIT}`]: { version: '3.0.0', resolved: `${GIT}#${COMMIT}` },
  [TARBALL]: { version: '4.0.0', resolved: TARBALL },
};

const TESTED = {
  'node_modules/@sea/wind': { version: '1.9.0' },
  'node_modules/linter': { version: '9.0.0', dependencies: { '@sea/wind': '^1.0.0' } },
};

const FIRST = {
  boat: {
    version: '1.0.0',
    requires: BOAT_NEEDS,
    dependencies: { '@sea/wind': { version: '1.0.0-beta.1' } },
  },
  raft: { version: '1.0.0', requires: { '@sea/wind': '1.2.0' } },
  '@sea/wind': { version: '1.2.0', resolved: 'https://old-mirror.example/wind-1.2.0.tgz' },
  jib: { version: 'npm:sail@2.1.0' },
  oar: { version: `${GIT}#${COMMIT}` },
  rope: { version: TARBALL },
};

const PACKAGES = {
  'node_modules/boat': SOURCES['npm:boat@1.0.0'],
  'node_modules/boat/node_modules/@sea/wind': { version: '1.0.0-beta.1' },
  'node_modules/raft': SOURCES['npm:raft@1.0.0'],
  'node_modules/@sea/wind': FIRST['@sea/wind'],
  'node_modules/jib': SOURCES['npm:sail@2.1.0'],
  'node_modules/oar': SOURCES[`${GIT}#${COMMIT}`],
  'node_modules/rope': SOURCES[TARBALL],
};

const YARN = `# yarn lockfile v1

"@sea/wind@^1.0.0", "@sea/wind@^1.1.0":
  version "1.2.0"

"@sea/wind@^1.0.0-beta.1":
  version "1.0.0-beta.1"

boat@^1.0.0:
  version "1.0.0"
  dependencies:
    "@sea/wind" "^1.0.0-beta.1"
    jib "npm:sail@^2.0.0"
    oar "${GIT}#main"
  optionalDependencies:
    rope "${TARBALL}"

"jib@npm:sail@^2.0.0":
  version "2.1.0"

"oar@${GIT}#main":
  version "3.0.0"
  resolved "${GIT}#${COMMIT}"

raft@^1.0.0:
  version "1.0.0"
  dependencies:
    "@sea/wind" "^1.0.0"

"rope@${TARBALL}":
  version "4.0.0"
  resolved "${TARBALL}#${'5'.repeat(40)}"
`;

const BERRY = `__metadata:
  version: 8

"@sea/wind@npm:^1.0.0, @sea/wind@npm:^1.1.0":
  version: 1.2.0

"@sea/wind@npm:^1.0.0-beta.1":
  version: 1.0.0-beta.1

"boat@npm:^1.0.0":
  version: 1.0.0
  resolution: "boat@npm:1.0.0"
  dependencies:
    "@sea/wind": "npm:^1.0.0-beta.1"
    jib: "npm:sail@^2.0.0"
    oar: "${GIT}#main"
    rope: "${TARBALL}"
  dependenciesMeta:
    rope:
      optional: true

"jib@npm:sail@^2.0.0":
  version: 2.1.0

"oar@${GIT}#main":
  version: 3.0.0
  resolution: "oar@${GIT}#commit=${COMMIT}"

"raft@npm:^1.0.0":
  version: 1.0.0
  dependencies:
    "@sea/wind": ^1.0.0

"rope@${TARBALL}":
  version: 4.0.0
`;

/** Lays the app's lock files over the tested one. `get` follows a chain of imports in the result. */
function keep(locks, { resolutions = {}, sources = SOURCES } = {}) {
  const dependencies = { react: '16.0.0', redux: '4.0.0', boat: '^1.0.0', raft: '^1.0.0' };
  const files = {
    'yarn.lock': null,
    'package.json': JSON.stringify({ dependencies, resolutions }),
  };
  const old = recognise(new Project(oldApp('ferries', { ...files, ...locks })));
  const manifest = { dependencies: { boat: '1.0.0', raft: '1.0.0', linter: '^9' }, overrides: {} };
  const lockFor = ({ optionalDependencies }) =>
    Object.fromEntries(
      Object.entries(optionalDependencies).map(([name, at]) => [
        `node_modules/${name}`,
        sources[at] ?? {},
      ]),
    );

  const kept = keepVersions(old, manifest, TESTED, (wanted) => describeWith(wanted, lockFor));
  const packages = kept.layOver(TESTED);
  const get = (...names) =>
    names
      .slice(1)
      .reduce((at, name) => at?.needs.get(name), lookUp(connect(packages), '', names[0]))?.source;
  return { get, overrides: manifest.overrides, changes: kept.changesIn(packages) };
}

const json = (lock) => JSON.stringify(lock, null, 2);
const withoutRequires = (key, value) => (key === 'requires' ? undefined : value);

it.each([
  ['npm 4', { 'npm-shrinkwrap.json': JSON.stringify({ dependencies: FIRST }, withoutRequires) }],
  ['npm 6', { 'package-lock.json': json({ lockfileVersion: 1, dependencies: FIRST }) }],
  ['npm 7', { 'package-lock.json': json({ packages: PACKAGES, dependencies: FIRST }) }],
  ['npm 9, with a BOM', { 'npm-shrinkwrap.json': `\uFEFF${json({ packages: PACKAGES })}` }],
  ['Yarn 1', { 'yarn.lock': YARN }],
  ['Yarn 1, with CRLF', { 'yarn.lock': `\uFEFF${YARN.replaceAll('\n', '\r\n')}` }],
  ['Yarn 4', { 'yarn.lock': BERRY }],
  [
    'Yarn, beside an outdated one of npm',
    {
      'yarn.lock': YARN,
      'package-lock.json': json({ dependencies: { raft: { version: '1.0.0' } } }),
    },
  ],
])('gives each library what it had in a lock file of %s', (_, locks) => {
  const { get, overrides, changes } = keep(locks);
  expect(Object.keys(BOAT_NEEDS).map((name) => get('boat', name))).toEqual([
    'npm:@sea/wind@1.0.0-beta.1',
    'npm:sail@2.1.0',
    `${GIT}#${COMMIT}`,
    TARBALL,
  ]);
  expect([get('raft', '@sea/wind'), get('@sea/wind')]).toEqual(
    Array(2).fill('npm:@sea/wind@1.2.0'),
  );
  expect(get('linter', '@sea/wind')).toBe('npm:@sea/wind@1.9.0');
  expect([overrides, changes]).toEqual([{}, []]);
});

it('overrides only what `resolutions` took out of its range', () => {
  const forced = BERRY.replace(
    /^"@sea\/wind@npm:\^1\.0\.0,.*\n.*/m,
    '"@sea/wind@npm:2.0.0":\n  version: 2.0.0',
  );
  const { get, overrides } = keep(
    { 'yarn.lock': forced },
    { resolutions: { 'raft/@sea/wind': '2.0.0' } },
  );
  expect(get('raft', '@sea/wind')).toBe('npm:@sea/wind@2.0.0');
  expect(overrides).toEqual({ raft: { '@sea/wind': '2.0.0' } });
});

it('names a locked version that is no longer to be had', () => {
  const sources = { ...SOURCES, 'npm:@sea/wind@1.0.0-beta.1': undefined };
  expect(keep({ 'yarn.lock': YARN }, { sources }).changes).toEqual([
    '@sea/wind 1.0.0-beta.1 → 1.2.0',
  ]);
});
