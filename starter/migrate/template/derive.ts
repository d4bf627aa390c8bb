import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Migrated } from '../../../internals/migrated';
import { moved, stemOf, type Moves } from '../../../internals/migrated/moves';
import type { Manifest } from '../../../internals/trim/manifest';
import type { PartName } from '../../../internals/trim/parts';
import { readJson, writeJson, type Tree } from '../../../internals/trim/tree';
import { deriveProject } from '../../template';
import { toolchainFiles } from '../../toolchain';
import { applyMoves, findMoves, mentionsIn } from './moves';

/** Bedplate's own app, and what would be a second copy of something that every app has. */
const NEVER =
  /^app\/(app\.tsx|configureStore\.ts|Providers\.tsx|index\.html|styles\/global\.css|public\/|translations\/|tests\/(?!entry\.setup)|containers\/(?!App\/types\.ts|Resource\/))|^(README\.md|LICENSE|nginx\.conf|\.gitattributes|\.github\/)/;

/** The toolchain's entries, and what the app's own code is made to import. */
const ALWAYS = [
  ...[
    'beforePaint.ts',
    'brand.ts',
    'i18n.ts',
    'routes.ts',
    'tests/entry.tsx',
    'tests/entry.setup.ts',
  ],
  ...['featureRoutes.tsx', 'store/enableInjection.ts', 'containers/Resource/ActionButton.tsx'],
  ...['injectReducer.ts', 'injectSaga.ts', 'loadable.tsx', 'mount.tsx'].map((at) => `utils/${at}`),
].map((file) => `app/${file}`);

/** Lists to which Bedplate's lines are added. */
export const MERGED = ['.gitignore', '.prettierignore', '.dockerignore', '.npmrc'];

export const OWN_ROUTES = 'server/ownRoutes.js';
const TOKENS = 'app/styles/tokens.css';

/** Where a migrated app needs another module than a created project, it has a whole file of its own. */
function addOwnFiles(tree: Tree) {
  // As .txt, because their imports resolve only in a migrated project.
  const folder = path.join(__dirname, 'files');
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
    if (!name.endsWith('.txt')) continue;
    tree.set(name.slice(0, -4).replaceAll(path.sep, '/'), readFileSync(path.join(folder, name)));
  }
  // Nothing of Bedplate's design may reach the app's own pages, which have no dark theme.
  const tokens = String(tree.get(TOKENS)).replaceAll(':root', '.bedplate');
  tree.set(TOKENS, Buffer.from(tokens.replace('light dark;', 'light;')));
}

/** Of app/, only what the toolchain, the server, the injectors and generated code need. */
function dropUnneeded(tree: Tree, hasSuit: boolean) {
  const byName = new Map<string, string>();
  for (const file of tree.keys()) {
    for (const name of [file, stemOf(file), stemOf(file).replace(/\/index$/, '')])
      byName.set(name, file);
  }
  const needed = new Set([
    ...ALWAYS,
    ...[...tree.keys()].filter((file) => !file.startsWith('app/')),
  ]);
  function follow(file: string, content: Buffer = Buffer.alloc(0)) {
    for (const name of mentionsIn(file, content)) needed.add(byName.get(name) ?? '');
  }
  for (const [file, content] of toolchainFiles()) {
    if (file.startsWith('generators/') || (hasSuit && file.startsWith('suit/')))
      follow(file, content);
  }
  for (const file of needed) follow(file, tree.get(file));
  for (const file of tree.keys()) if (!needed.has(file)) tree.delete(file);
}

/** Bedplate without an app of its own, before anything has had to give way to the old app's files. */
export function deriveBase(name: string, without: readonly PartName[]): Tree {
  const tree = new Map([...deriveProject(name, without)].filter(([file]) => !NEVER.test(file)));
  addOwnFiles(tree);
  dropUnneeded(tree, !without.includes('suit'));
  return tree;
}

/** Which of `ours` have to take another name beside the app's files, and which the app has itself. */
export function makeRoom(ours: Tree, theirs: ReadonlySet<string>): Migrated {
  const moves = findMoves(
    ours,
    [...theirs].filter((file) => file !== OWN_ROUTES),
  );
  const isTheirs = (file: string) =>
    theirs.has(stemOf(file) === stemOf(OWN_ROUTES) ? OWN_ROUTES : moved(moves, file));
  const kept = [...ours.keys()].filter(
    (file) => isTheirs(file) && ![...MERGED, 'package.json'].includes(file),
  );
  return { moved: moves, kept };
}

/** Packages whose older versions an app's code cannot simply leave: Immutable 4 changed `merge` and `toJS`. */
const MAJORS = { immutable: 5, downshift: 9 };

/** Where the app has an older version of one, Bedplate's code takes its own under another name. */
export const aliasesFor = (majorOf: (name: string) => number | undefined): Moves =>
  Object.fromEntries(
    Object.entries(MAJORS)
      .filter(([name, major]) => (majorOf(name) ?? major) < major)
      .map(([name, major]) => [name, `${name}-${major}`]),
  );

/** The template of a migrated project, and its files that the formatter and linter would object to. */
export function deriveMigrated(base: Tree, migrated: Migrated) {
  const { tree, rewritten } = applyMoves(base, migrated.moved);
  for (const file of migrated.kept) tree.delete(file);

  const manifest = readJson<Manifest>(tree, 'package.json');
  const { devDependencies = {}, scripts } = manifest;
  // The examples that it removes are not there.
  for (const name of ['clean', 'preclean']) Reflect.deleteProperty(scripts, name);
  // Translation files need not list every message.
  scripts.test = (scripts.test ?? '')
    .split(' ')
    .filter((word) => word !== 'check-intl')
    .join(' ');
  for (const name of Object.keys(MAJORS)) {
    const alias = migrated.moved[name];
    if (!alias) continue;
    devDependencies[alias] = `npm:${name}@${devDependencies[name]}`;
    Reflect.deleteProperty(devDependencies, name);
  }
  writeJson(tree, 'package.json', { ...manifest, bedplate: { ...manifest.bedplate, migrated } });
  return { tree, reworded: rewritten };
}
