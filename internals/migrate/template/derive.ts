import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../paths';
import { deriveProject } from '../../starter/template';
import type { Manifest } from '../../trim/manifest';
import type { PartName } from '../../trim/parts';
import { readJson, writeJson, type Tree } from '../../trim/tree';
import { applyMoves, mentionsIn, stemOf, type Moves } from './moves';
import { applyPatches, PATCHED } from './patches';

/** What package.json records under `bedplate.migrated`, so that an upgrade derives the same files. */
export interface Migrated {
  moved: Moves;
  /** Files of which the app has its own. */
  kept: string[];
}

/** Bedplate's own app, and what would be a second copy of something that every app has. */
const NEVER =
  /^app\/(app\.tsx|configureStore\.ts|Providers\.tsx|index\.html|styles\/global\.css|public\/|translations\/|tests\/|containers\/(?!App\/types\.ts))|^(README\.md|LICENSE|\.gitattributes|\.github\/|package-lock\.json)/;

const ALWAYS = [
  ...['beforePaint.ts', 'featureRoutes.tsx', 'routes.ts', 'store/enableInjection.ts'],
  ...['injectReducer.ts', 'injectSaga.ts', 'loadable.tsx', 'mount.tsx'].map((at) => `utils/${at}`),
].map((file) => `app/${file}`);

function addOwnFiles(tree: Tree) {
  tree.set('app/utils/useInjectSaga.ts', tree.get('app/utils/injectSaga.ts') ?? Buffer.alloc(0));
  tree.set('docs/migration.md', readFileSync(path.join(ROOT, 'docs/migration.md')));
  // Translation files are not compiled.
  tree.delete('internals/intl/loader.ts');
  // As .txt, because their imports resolve only in a migrated project.
  const folder = path.join(__dirname, 'files');
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
    if (!name.endsWith('.txt')) continue;
    tree.set(name.slice(0, -4).replaceAll(path.sep, '/'), readFileSync(path.join(folder, name)));
  }
}

/** Of app/, only what the build, the server, the injectors and generated code need. */
function dropUnneeded(tree: Tree) {
  for (const file of tree.keys()) if (NEVER.test(file)) tree.delete(file);

  const byName = new Map<string, string>();
  for (const file of tree.keys()) {
    for (const name of [file, stemOf(file), stemOf(file).replace(/\/index$/, '')])
      byName.set(name, file);
  }
  const isRoot = (file: string) =>
    !/^app\/|^internals\/(trim|tsconfig)/.test(file) || file.endsWith('.d.ts');
  const needed = new Set([...ALWAYS, ...[...tree.keys()].filter(isRoot)]);
  for (const file of needed) {
    for (const name of mentionsIn(file, tree.get(file) ?? Buffer.alloc(0))) {
      needed.add(byName.get(name) ?? file);
    }
  }
  for (const file of tree.keys())
    if (file.startsWith('app/') && !needed.has(file)) tree.delete(file);
}

/** Bedplate without an app of its own, before anything has had to give way to the old app's files. */
export function deriveBase(name: string, without: readonly PartName[]): Tree {
  const tree = deriveProject(name, without);
  addOwnFiles(tree);
  applyPatches(tree);
  dropUnneeded(tree);
  return tree;
}

/** The template of a migrated project, and its files that the formatter and linter would object to. */
export function deriveMigrated(base: Tree, migrated: Migrated) {
  const { tree, rewritten } = applyMoves(base, migrated.moved);
  for (const file of migrated.kept) tree.delete(file);

  const manifest = readJson<Manifest>(tree, 'package.json');
  const { dependencies = {}, scripts } = manifest;
  // The examples that it removes are not there.
  for (const name of ['clean', 'preclean']) Reflect.deleteProperty(scripts, name);
  if (migrated.moved.immutable) {
    dependencies[migrated.moved.immutable] = `npm:immutable@${dependencies.immutable}`;
    delete dependencies.immutable;
  }
  writeJson(tree, 'package.json', { ...manifest, bedplate: { ...manifest.bedplate, migrated } });
  return { tree, reworded: [...PATCHED, ...rewritten] };
}
