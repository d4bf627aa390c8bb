import { satisfies } from 'semver';
import isObject from '../../../app/shared/isObject';
import { folderIn, nameAt } from '../locks/npm';
import type { Packages, Ranges } from '../locks/types';

type Overrides = Record<string, unknown>;

/** Within the package `parent`, gives `name` this version. The name '.' is the package itself. */
export function addOverride(overrides: Overrides, parent: string, name: string, version: string) {
  const own = overrides[parent];
  overrides[parent] = { ...(isObject(own) ? own : own ? { '.': own } : {}), [name]: version };
}

/** Gives each package that wants a peer in another version the one that the app has. */
export function overridePeers(packages: Packages, direct: Ranges, overrides: Overrides) {
  const folders = Object.keys(packages);
  for (const folder of folders) {
    for (const [peer, range] of Object.entries(packages[folder]?.peerDependencies ?? {})) {
      const [version, wanted] = [packages[folderIn('', peer)]?.version, direct[peer]];
      if (!version || !wanted || satisfies(version, range)) continue;

      if (folders.some((other) => other.endsWith(`/node_modules/${peer}`))) {
        // Some package has a copy of its own, which has to stay.
        if (!(peer in overrides)) addOverride(overrides, nameAt(folder), peer, wanted);
      } else if (isObject(overrides[peer])) addOverride(overrides, peer, '.', `$${peer}`);
      else overrides[peer] = `$${peer}`;
    }
  }
}
