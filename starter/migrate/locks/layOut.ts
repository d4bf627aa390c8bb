import { connect, folderIn, lookUp, nameAt, rangesOf } from './npm';
import type { Locked, Packages } from './types';

/** A package's own entry under '', and those of the packages that it bundles. By source. */
export type Descriptions = ReadonlyMap<string | undefined, Packages>;

/** Two versions can need each other's other version without end. npm settles such a rest. */
const MAX_DEPTH = 12;

interface Placed {
  locked: Locked;
  entries: Packages;
}

/**
 * One node_modules for the packages of `base` and the app's. Those in `atTop` take that place.
 * Whoever then finds another version there than its own gets a nested copy.
 */
export function layOut(
  base: Packages,
  atTop: ReadonlyMap<string, Locked>,
  descriptions: Descriptions,
  isOverridden: (parent: string, name: string, range: string) => boolean,
): Packages {
  const tree = new Map<string, Placed>();
  const ours = new Map<Locked, Packages>();
  for (const [folder, locked] of connect(base)) {
    const entries = { '': { ...base[folder] } };
    ours.set(locked, entries);
    const top = nameAt(folder.replace(/\/node_modules\/.*/, ''));
    if (!descriptions.has(atTop.get(top)?.source)) tree.set(folder, { locked, entries });
  }
  function place(folder: string, locked: Locked) {
    const entries = ours.get(locked) ?? descriptions.get(locked.source);
    if (entries && !tree.has(folder)) tree.set(folder, { locked, entries });
  }
  for (const [name, locked] of atTop) place(folderIn('', name), locked);

  // A folder comes before those within it, and the loop also reaches the folders that it adds.
  for (const [folder, { locked, entries }] of tree) {
    if (!folder || folder.split('node_modules/').length > MAX_DEPTH) continue;
    for (const [name, range] of Object.entries(rangesOf(entries['']))) {
      const need = locked.needs.get(name);
      if (!need || isOverridden(nameAt(folder), name, range)) continue;
      if (lookUp(tree, folder, name)?.locked.source !== need.source) {
        place(folderIn(folder, name), need);
      }
    }
  }
  return Object.fromEntries(
    [...tree].flatMap(([folder, { entries }]) =>
      Object.entries(entries).map(([inner, entry]) => [folder + inner, entry]),
    ),
  );
}
