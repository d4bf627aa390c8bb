import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { satisfies } from 'semver';
import { npm } from '../../trim/commands';
import type { Manifest } from '../../trim/manifest';
import { readJson, readTree, saveTree, writeJson, type Tree } from '../../trim/tree';

interface Locked {
  version?: string;
  peerDependencies?: Record<string, string>;
}

type Packages = Record<string, Locked | undefined>;

/** There is one React, and one router for its context, whatever a library asks for. */
const SINGLE = ['react', 'react-dom', 'react-router', 'react-router-dom'];

/** For each package, the peers that it wants in another version than the app has. */
function findClashes(packages: Packages, direct: Record<string, string>) {
  const clashes: Record<string, Record<string, string>> = {};
  for (const [folder, { peerDependencies = {} } = {}] of Object.entries(packages)) {
    for (const [peer, range] of Object.entries(peerDependencies)) {
      const version = packages[`node_modules/${peer}`]?.version;
      if (!version || !(peer in direct) || SINGLE.includes(peer) || satisfies(version, range))
        continue;
      // Not `$name`, which npm fails to look up below the top level.
      (clashes[folder.replace(/^.*node_modules\//, '')] ??= {})[peer] = direct[peer] ?? version;
    }
  }
  return clashes;
}

/**
 * Writes the lock file, and the overrides that let npm install without a flag. The npm of those
 * days did not hold packages to their peers' ranges, and most ranges end before React 18.
 * Returns the versions of the packages at the top of the tree.
 */
export function resolvePackages(files: Tree, root: string, firstLock: Buffer) {
  const manifest = readJson<Manifest>(files, 'package.json');
  const direct = { ...manifest.devDependencies, ...manifest.dependencies };
  const overrides = (manifest.overrides ??= {});
  for (const name of SINGLE) overrides[name] = `$${name}`;

  // As deep as the project, should a `file:../` package lead out of it.
  const scratch = mkdtempSync(path.join(tmpdir(), 'bedplate-'));
  const folder = path.join(scratch, 'a/b/c');
  const lock = path.join(folder, 'package-lock.json');
  function resolve(flags: string) {
    writeJson(files, 'package.json', manifest);
    // Each try starts from the versions that Bedplate is tested with.
    saveTree(folder, new Map([['package-lock.json', firstLock]]));
    saveTree(folder, new Map([...files].filter(([file]) => file === 'package.json')));
    npm(
      folder,
      `install --package-lock-only --prefer-offline --package-lock --ignore-scripts ${flags}`,
      {
        quiet: true,
      },
    );
    return (JSON.parse(readFileSync(lock, 'utf8')) as { packages: Packages }).packages;
  }

  function resolveDespitePeers() {
    try {
      return resolve('');
    } catch (error) {
      if (!String(error).includes('ERESOLVE')) throw error;
    }
    const clashes = findClashes(resolve('--legacy-peer-deps'), direct);
    for (const [name, peers] of Object.entries(clashes)) {
      overrides[name] = { ...peers, ...(overrides[name] as object | undefined) };
    }
    return resolve('');
  }

  try {
    // It may name a private registry, and git may ignore it.
    const own = files.has('.npmrc') ? files : readTree(root, ['.npmrc']);
    saveTree(folder, new Map([...own].filter(([file]) => file === '.npmrc')));
    for (const range of Object.values(direct)) {
      const local = /^(?:file:|(?=\.\.?\/))(.*)/.exec(range)?.[1];
      if (!local || path.isAbsolute(local)) continue;
      mkdirSync(path.dirname(path.join(folder, local)), { recursive: true });
      symlinkSync(path.join(root, local), path.join(folder, local));
    }
    const packages = resolveDespitePeers();
    files.set('package-lock.json', readFileSync(lock));
    return (name: string) => packages[`node_modules/${name}`]?.version;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
