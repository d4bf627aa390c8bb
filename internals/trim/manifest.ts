import type { Migrated } from '../migrated';
import { PACKAGE } from '../paths';
import { PARTS, type Part, type PartName } from './parts';
import { readJson, writeJson, type Tree } from './tree';

export interface Manifest {
  name: string;
  version: string;
  scripts: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  overrides?: Record<string, unknown>;
  /** What `bedplate upgrade` has to know. */
  bedplate?: { without: PartName[]; migrated?: Migrated };
}

/** How package.json names the toolchain when its source is in internals/. */
export const EJECTED = 'file:internals';

/** The file that holds the packed toolchain, in a project that has not ejected it. */
export const tarballOf = ({ devDependencies }: Manifest) =>
  /^file:(.*\.tgz)$/.exec(devDependencies?.[PACKAGE] ?? '')?.[1];

function omit(object: object | undefined, keys: readonly string[]) {
  for (const key of keys) Reflect.deleteProperty(object ?? {}, key);
}

/** Takes the parts' packages and scripts out of package.json, and notes there that the parts are gone. */
export function trimManifest(tree: Tree, names: readonly PartName[]) {
  const manifest = readJson<Manifest>(tree, 'package.json');
  // The toolchain has a package.json of its own.
  const code = [...tree].filter(([file]) => /^(?!internals\/).*\.[cm]?[jt]sx?$/.test(file));
  // The user's own code may have come to rely on a part's package.
  const isImported = (name: string) => code.some(([, text]) => text.includes(` from '${name}'`));

  for (const { packages = [], scripts = [] } of names.map((name): Part => PARTS[name])) {
    const unused = packages.filter((name) => !isImported(name.replace('@types/', '')));
    for (const list of [manifest.dependencies, manifest.devDependencies, manifest.overrides]) {
      omit(list, unused);
    }
    omit(manifest.scripts, scripts);
    for (const script of scripts) {
      // As a name in the list, or as a link in a chain that the project has kept.
      const step = new RegExp(
        ` && npm run ${script}\\b[^&]*?(?= &&|$)| ${script}(?=( [\\w:-]+)* -- )`,
      );
      manifest.scripts.test &&= manifest.scripts.test.replace(step, '');
    }
  }
  if (names.includes('maintenance')) {
    omit(manifest, ['bin', 'files']);
    manifest.scripts.prepare = manifest.scripts.prepare?.replace(/ && \S+ starter\S+/, '') ?? '';
  }
  const without = new Set([...(manifest.bedplate?.without ?? []), ...names]);
  writeJson(tree, 'package.json', { ...manifest, bedplate: { without: [...without].sort() } });
}
