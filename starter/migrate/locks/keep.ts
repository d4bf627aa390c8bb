import { satisfies, valid } from 'semver';
import { dependencies as toolchainNeeds } from '../../../internals/package.json';
import type { Manifest } from '../../../internals/trim/manifest';
import { asRecord, asStrings } from '../old/evaluate';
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
    const isKept = locked && [locked.version, locked.source, old.listed[name]].includes(range);
    return isKept ? [[name, locked]] : [];
  });
  const fitsDirect = (name: string, range: string) =>
    name in direct &&
    satisfies(valid(direct[name]) ?? tested[folderIn('', name)]?.version ?? '', range);

  /** Whether a package has to take the project's version of `name`, and not the locked one. */
  function follows(parent: string, name: string, range: string) {
    const setsIt = (rules: unknown) =>
      asStrings(asRecord(rules)[name]).some(
        (at) => at === direct[name] || /^(\$|npm:@nolyfill)/.test(at),
      );
    if (setsIt(overrides) || setsIt(overrides[parent])) return true;
    // An override reaches the package's own dependencies too. One copy that goes against it would
    // make npm drop nested copies everywhere.
    return Object.values(overrides).some(setsIt) && fitsDirect(name, range);
  }

  const all = new Map(withNeeds(roots).map(([name, locked]) => [locked, name]));
  const descriptions = describe([...new Set([...all.keys()].flatMap((at) => at.source ?? []))]);
  for (const [locked, parent] of all) {
    const entry = descriptions.get(locked.source)?.[''];
    for (const [name, need] of entry ? locked.needs : []) {
      const range = rangesOf(entry)[name];
      if (range === undefined) {
        if (!entry?.peerDependencies?.[name] || name in direct) locked.needs.delete(name);
        continue;
      }
      // A library that shared a package with the app goes on doing so, also in a newer version.
      const isShared = name in old.listed && need === old.locked(name) && fitsDirect(name, range);
      if (isShared || follows(parent, name, range)) locked.needs.delete(name);
      // Yarn's `resolutions` can leave the range, which npm accepts only with an override.
      else if (name in old.forced && need.source && !satisfies(need.version, range)) {
        addOverride(overrides, parent, name, need.source.replace(`npm:${name}@`, ''));
      }
    }
  }

  // These have to stay where the toolchain, or a package whose peer they are, finds them.
  const peers = Object.values(tested).flatMap((entry) => Object.keys(entry.peerDependencies ?? {}));
  const fixed = [...Object.keys(toolchainNeeds), ...peers].filter(
    (at) => folderIn('', at) in tested,
  );
  const atTop = new Map(roots);
  for (const [name, locked] of withNeeds(roots)) {
    if (name in direct || fixed.includes(name)) continue;
    // Old libraries import packages that they do not list, and so get the version at the top.
    if (!atTop.has(name) || locked === old.locked(name)) atTop.set(name, locked);
  }
  return {
    layOver: (packages: Packages) => layOut(packages, atTop, descriptions, follows),
    changesIn: (packages: Packages) => findChanges(roots, packages),
  };
}
