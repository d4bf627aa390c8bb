import { satisfies, valid } from 'semver';
import isObject from '../../../app/shared/isObject';
import { dependencies as toolchainNeeds } from '../../../internals/package.json';
import type { Manifest } from '../../../internals/trim/manifest';
import type { OldApp } from '../old/recognise';
import { addOverride } from '../packages/overrides';
import { layOut, type Descriptions } from './layOut';
import { connect, folderIn, lookUp, rangesOf } from './npm';
import type { Locked, Packages } from './types';

type Named = readonly [name: string, locked: Locked];

/** These packages and all that they need, nearest first. */
function withNeeds(roots: readonly Named[]) {
  const all = [...roots];
  const seen = new Set<Locked>();
  for (const [, locked] of all) {
    if (!seen.has(locked)) all.push(...locked.needs);
    seen.add(locked);
  }
  return all;
}

/** The names and versions that `packages` has otherwise than the old lock file had them. */
function findChanges(roots: readonly Named[], packages: Packages) {
  const tree = connect(packages);
  const pairs = new Map(roots.map(([name, was]) => [was, { name, now: lookUp(tree, '', name) }]));
  const changes = new Set<string>();
  for (const [was, { name, now }] of pairs) {
    if (!now) continue;
    if (valid(was.version) && was.version !== now.version) {
      changes.add(`${name} ${was.version} → ${now.version}`);
      continue;
    }
    for (const [name, need] of was.needs) {
      if (!pairs.has(need)) pairs.set(need, { name, now: now.needs.get(name) });
    }
  }
  return [...changes];
}

/**
 * `layOver` puts the app's libraries and all that they need into a lock file, as they were locked.
 * npm then keeps whatever is within the ranges. `tested` is Bedplate's own lock file.
 */
export function keepVersions(
  old: OldApp,
  manifest: Manifest,
  tested: Packages,
  describe: (sources: string[]) => Descriptions,
) {
  const direct = { ...manifest.devDependencies, ...manifest.dependencies };
  const overrides = (manifest.overrides ??= {});
  const roots = Object.entries(direct).flatMap(([name, range]): Named[] => {
    const locked = old.locked(name);
    return locked && [locked.version, locked.source, old.listed[name]].includes(range) ? [[name, locked]] : [];
  });
  const isReplaced = (name: string) => name in direct && !roots.some(([root]) => root === name);
  const isOverridden = (name: string) =>
    !isObject(overrides[name]) && /^(\$|npm:)/.test(String(overrides[name]));

  /** A library that shared a package with the app goes on doing so, if its range allows. */
  const isShared = (name: string, need: Locked, range: string) =>
    isReplaced(name) &&
    name in old.listed &&
    need === old.locked(name) &&
    satisfies(valid(direct[name]) ?? tested[folderIn('', name)]?.version ?? '', range);

  const candidates = new Map(withNeeds(roots).map(([name, locked]) => [locked, name]));
  const descriptions = describe([...new Set([...candidates.keys()].flatMap((at) => at.source ?? []))]);
  for (const [locked, parent] of candidates) {
    const entry = descriptions.get(locked.source)?.[''];
    for (const [name, need] of entry ? locked.needs : []) {
      const range = rangesOf(entry)[name];
      const isLeftToNpm =
        range === undefined
          ? !entry?.peerDependencies?.[name] || name in direct
          : isShared(name, need, range);
      if (isLeftToNpm || isOverridden(name)) locked.needs.delete(name);
      // Yarn's `resolutions` can leave the range, which npm accepts only with an override.
      else if (range && name in old.forced && need.source && !satisfies(need.version, range)) {
        addOverride(overrides, parent, name, need.source.replace(`npm:${name}@`, ''));
      }
    }
  }

  // A peer has to stay where its package finds it.
  const peers = Object.values(tested).flatMap((entry) => Object.keys(entry.peerDependencies ?? {}));
  const taken = new Set([...Object.keys({ ...direct, ...toolchainNeeds }), ...peers]);
  const isFree = (name: string) => !(name in direct) && !(taken.has(name) && folderIn('', name) in tested);
  const atTop = new Map(roots);
  for (const [name, locked] of withNeeds(roots)) {
    // Old libraries import packages that they do not list, and so get the version at the top.
    if (isFree(name) && (!atTop.has(name) || locked === old.locked(name))) atTop.set(name, locked);
  }
  return {
    layOver: (packages: Packages) => layOut(packages, atTop, descriptions),
    changesIn: (result: Packages) => findChanges(roots, result),
  };
}
