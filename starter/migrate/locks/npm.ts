import path from 'node:path';
import { valid } from 'semver';
import type { Entry, Lock, Locked, Packages, Ranges } from './types';

interface FirstFormat {
  version?: string;
  resolved?: string;
  requires?: Ranges;
  dependencies?: Record<string, FirstFormat>;
}

export interface NpmLock extends FirstFormat {
  packages?: Packages;
}

export const folderIn = (parent: string, name: string) =>
  path.posix.join(parent, 'node_modules', name);

export const nameAt = (folder: string) => folder.replace(/^.*node_modules\//, '');

/** What a package installs, as opposed to its peers. */
export const rangesOf = (entry?: Entry): Ranges => ({
  ...entry?.dependencies,
  ...entry?.optionalDependencies,
});

/** The package that Node finds for an import in the folder `from`. */
export function lookUp<T>(tree: ReadonlyMap<string, T>, from: string, name: string): T | undefined {
  const above = from.slice(0, Math.max(0, from.lastIndexOf('/node_modules/')));
  return tree.get(folderIn(from, name)) ?? (from ? lookUp(tree, above, name) : undefined);
}

/** Version 1 nests its entries, and writes an alias or a URL in the place of the version. */
function flatten({ dependencies = {} }: FirstFormat, parent = ''): [string, Entry][] {
  return Object.entries(dependencies).flatMap(([key, old]) => {
    const [, name, version = ''] = /^(?:npm:(.+)@)?(.*)/.exec(old.version ?? '') ?? [];
    const resolved = valid(version) ? old.resolved : version;
    const folder = folderIn(parent, key);
    return [
      [folder, { name, version, resolved, dependencies: old.requires }],
      ...flatten(old, folder),
    ];
  });
}

function fromFirstFormat(lock: NpmLock): Packages {
  const entries = flatten(lock);
  if (entries.some(([, { dependencies }]) => dependencies)) return Object.fromEntries(entries);
  // Before npm 5.1, a lock file did not say who needs what. So each package may need any other.
  const dependencies = Object.fromEntries(entries.map(([folder]) => [nameAt(folder), '*']));
  return Object.fromEntries(entries.map(([folder, entry]) => [folder, { ...entry, dependencies }]));
}

/** The packages by their folders, each connected to those that it needs. */
export function connect(packages: Packages) {
  const entries = Object.entries(packages);
  const requests = new Set(
    entries.flatMap(([, at]) => Object.values({ ...at.devDependencies, ...rangesOf(at) })),
  );
  function sourceOf(folder: string, { name, version, resolved = '', link }: Entry) {
    if (link ?? resolved.startsWith('file:')) return undefined;
    // A registry's package has a URL too, but nobody asks for it by that.
    const isUrl = !valid(version) || resolved.startsWith('git') || requests.has(resolved);
    return isUrl && resolved ? resolved : `npm:${name ?? nameAt(folder)}@${version}`;
  }

  const tree = new Map<string, Locked>();
  for (const [folder, entry] of entries) {
    const { version = '' } = (entry.link ? packages[entry.resolved ?? ''] : entry) ?? {};
    tree.set(folder, { version, source: sourceOf(folder, entry), needs: new Map() });
  }
  for (const [folder, { link, resolved = '' }] of entries) {
    const place = link ? resolved : folder;
    const entry = packages[place];
    for (const name of Object.keys({ ...entry?.peerDependencies, ...rangesOf(entry) })) {
      const need = lookUp(tree, place, name);
      if (need) tree.get(folder)?.needs.set(name, need);
    }
  }
  return tree;
}

/** Reads package-lock.json or npm-shrinkwrap.json, in any of their versions. */
export function readNpmLock(lock: NpmLock): Lock {
  const tree = connect(lock.packages ?? fromFirstFormat(lock));
  return (name) => lookUp(tree, '', name);
}
