import { formatCatalogue, parseCatalogue } from '../intl/catalogueFile';
import { removeMarked } from './markers';
import { belongsTo, PARTS, type Part, type PartName } from './parts';
import { isText, readJson, writeJson, type Tree } from './tree';

export interface Manifest {
  name: string;
  version: string;
  scripts: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  overrides?: Record<string, unknown>;
  /** What `bedplate upgrade` has to know. */
  bedplate?: { without: PartName[] };
}

/** The page that takes the example's place, with its catalogue entries. */
const BLANK = 'internals/trim/blank/';

function omit(object: object | undefined, keys: readonly string[]) {
  for (const key of keys) Reflect.deleteProperty(object ?? {}, key);
}

function trimManifest(tree: Tree, names: readonly PartName[]) {
  const manifest = readJson<Manifest>(tree, 'package.json');
  const code = [...tree].filter(([file]) => /\.[cm]?[jt]sx?$/.test(file));
  // The user's own code may have come to rely on a part's package.
  const isImported = (name: string) => code.some(([, text]) => text.includes(` from '${name}'`));

  for (const { packages = [], scripts = [] } of names.map((name): Part => PARTS[name])) {
    const unused = packages.filter((name) => !isImported(name.replace('@types/', '')));
    for (const list of [manifest.dependencies, manifest.devDependencies, manifest.overrides]) {
      omit(list, unused);
    }
    omit(manifest.scripts, scripts);
  }
  if (names.includes('maintenance')) {
    omit(manifest, ['bin', 'files']);
    manifest.scripts.prepare =
      manifest.scripts.prepare?.replace(/ && \S+ internals\/starter\S+/, '') ?? '';
  }
  const without = new Set([...(manifest.bedplate?.without ?? []), ...names]);
  writeJson(tree, 'package.json', { ...manifest, bedplate: { without: [...without].sort() } });
}

function codeOf(tree: Tree) {
  const files = [...tree].filter(([file]) => /^app\/.*\.[jt]sx?$/.test(file));
  return files
    .filter(([file]) => !file.includes('/tests/'))
    .map(([, text]) => text.toString())
    .join();
}

type Catalogue = Record<string, string>;

/** Drops the messages that only removed code used. Any other translation stays. */
function trimCatalogues(before: Tree, after: Tree, added: Record<string, Catalogue> | undefined) {
  const [codeBefore, codeAfter] = [codeOf(before), codeOf(after)];
  const isGone = (id: string) => codeBefore.includes(`'${id}'`) && !codeAfter.includes(`'${id}'`);
  const untranslated = Object.keys(added?.en ?? {}).map((id) => [id, ''] as const);

  for (const [file, content] of after) {
    const locale = /^app\/translations\/(.+)\.json$/.exec(file)?.[1];
    if (!locale) continue;
    const old = Object.fromEntries(parseCatalogue(content, file));
    const texts = { ...old, ...Object.fromEntries(untranslated), ...added?.[locale] };
    const entries = Object.entries(texts).filter(([id]) => !isGone(id));
    if (!added && entries.length === Object.keys(old).length) continue;
    after.set(file, Buffer.from(formatCatalogue(entries)));
  }
}

/** The project without these parts. `isOurs` tells a part's files from any that the user put among them. */
export function removeParts(
  before: Tree,
  names: readonly PartName[],
  isOurs: (file: string) => boolean = () => true,
): Tree {
  const paths = names.flatMap((name) => PARTS[name].paths);
  const addsBlank = names.includes('example');
  const after: Tree = new Map();

  for (const [file, content] of before) {
    if (belongsTo(file, paths) && isOurs(file)) continue;
    const text = isText(file) ? content.toString() : '';
    const trimmed = removeMarked(file, text, names);
    after.set(file, trimmed === text ? content : Buffer.from(trimmed));
  }

  for (const [file, content] of addsBlank ? before : []) {
    if (!file.startsWith(BLANK)) continue;
    after.delete(file);
    if (!file.endsWith('.json')) after.set(file.replace(BLANK, 'app/containers/'), content);
  }

  const added = addsBlank
    ? readJson<Record<string, Catalogue>>(before, `${BLANK}texts.json`)
    : undefined;
  trimCatalogues(before, after, added);
  trimManifest(after, names);
  return after;
}
