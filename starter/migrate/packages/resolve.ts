import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { npm } from '../../../internals/trim/commands';
import type { Manifest } from '../../../internals/trim/manifest';
import { readJson, readTree, saveTree, writeJson, type Tree } from '../../../internals/trim/tree';
import { LOCK, manifestsOf, testedLock } from '../../lock';
import { describe } from '../locks/describe';
import { keepVersions } from '../locks/keep';
import { folderIn } from '../locks/npm';
import type { Packages } from '../locks/types';
import type { OldApp } from '../old/recognise';
import type { Project } from '../project';
import { overridePeers } from './overrides';

/** There is one React, and one router for its context, whatever a library asks for. */
const SINGLE = ['react', 'react-dom', 'react-router', 'react-router-dom'];

const packagesOf = (lock: Buffer) => (JSON.parse(String(lock)) as { packages: Packages }).packages;

/**
 * Writes the lock file, and the overrides that let npm install without a flag. The npm of those
 * days did not hold packages to their peers' ranges, and most ranges end before React 18.
 * Returns the versions of the packages at the top of the tree.
 */
export function resolvePackages({ files, report }: Project, old: OldApp, root: string) {
  const manifest = readJson<Manifest>(files, 'package.json');
  const direct = { ...manifest.devDependencies, ...manifest.dependencies };
  const overrides = (manifest.overrides ??= {});
  for (const name of SINGLE) overrides[name] = `$${name}`;

  // As deep as the project, should a `file:../` package lead out of it.
  const scratch = mkdtempSync(path.join(tmpdir(), 'bedplate-'));
  const folder = path.join(scratch, 'a/b/c');
  function lockFor(wanted: object, start: Packages, flags = '') {
    const tree: Tree = new Map();
    writeJson(tree, 'package.json', wanted);
    // Without the project's own entry, npm works out anew what is needed, and what is optional.
    writeJson(tree, LOCK, { lockfileVersion: 3, packages: { ...start, '': undefined } });
    saveTree(folder, tree);
    const command = 'install --package-lock-only --prefer-offline --package-lock --ignore-scripts';
    npm(folder, `${command} ${flags}`, { quiet: true });
    return packagesOf(readFileSync(path.join(folder, LOCK)));
  }

  function resolveDespitePeers(start: Packages) {
    try {
      return lockFor(manifest, start);
    } catch (error) {
      if (!String(error).includes('ERESOLVE')) throw error;
    }
    overridePeers(lockFor(manifest, start, '--legacy-peer-deps'), direct, overrides);
    return lockFor(manifest, start);
  }

  try {
    // It may name a private registry, and git may ignore it.
    if (!files.has('.npmrc')) saveTree(folder, readTree(root, ['.npmrc']));
    saveTree(folder, manifestsOf(files));
    for (const range of Object.values(direct)) {
      const local = /^(?:file:|(?=\.\.?\/))(.*)/.exec(range)?.[1];
      if (!local || local.startsWith('.bedplate/') || path.isAbsolute(local)) continue;
      mkdirSync(path.dirname(path.join(folder, local)), { recursive: true });
      symlinkSync(path.join(root, local), path.join(folder, local));
    }
    const tested = packagesOf(testedLock());
    const kept = keepVersions(old, manifest, tested, (sources) =>
      describe(sources, (wanted) => lockFor(wanted, {}, '--legacy-peer-deps')),
    );
    let packages = resolveDespitePeers(kept.layOver(tested));
    // While npm adds what is new to the app, it raises and merges versions that others use.
    if (kept.changesIn(packages).length > 0) packages = resolveDespitePeers(kept.layOver(packages));
    for (const change of kept.changesIn(packages)) {
      report.listed('Versions', `${change}: the locked version could not be kept`);
    }
    writeJson(files, 'package.json', manifest);
    files.set(LOCK, readFileSync(path.join(folder, LOCK)));
    return (name: string) => packages[folderIn('', name)]?.version;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
