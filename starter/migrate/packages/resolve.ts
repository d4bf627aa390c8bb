import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { satisfies } from 'semver';
import isObject from '../../../app/shared/isObject';
import { npm } from '../../../internals/trim/commands';
import type { Manifest } from '../../../internals/trim/manifest';
import { readJson, readTree, saveTree, writeJson, type Tree } from '../../../internals/trim/tree';
import { manifestsOf, testedLock } from '../../lock';
import type { Ranges } from './lockFile';

interface Locked {
  version?: string;
  peerDependencies?: Record<string, string>;
}

type Packages = Record<string, Locked | undefined>;

/** There is one React, and one router for its context, whatever a library asks for. */
const SINGLE = ['react', 'react-dom', 'react-router', 'react-router-dom'];

/** Gives each package that wants a peer in another version the one that the app has. */
function overridePeers(packages: Packages, direct: Ranges, overrides: Record<string, unknown>) {
  const folders = Object.keys(packages);
  for (const folder of folders) {
    const name = folder.replace(/^.*node_modules\//, '');
    for (const [peer, range] of Object.entries(packages[folder]?.peerDependencies ?? {})) {
      const version = packages[`node_modules/${peer}`]?.version;
      if (!version || !(peer in direct) || satisfies(version, range)) continue;

      if (!folders.some((other) => other.endsWith(`/node_modules/${peer}`))) {
        overrides[peer] = isObject(overrides[peer])
          ? { ...overrides[peer], '.': `$${peer}` }
          : `$${peer}`;
      } else if (!(peer in overrides)) {
        // Some package has a copy of its own, which has to stay.
        const own = overrides[name];
        overrides[name] = {
          ...(isObject(own) ? own : own ? { '.': own } : {}),
          [peer]: direct[peer],
        };
      }
    }
  }
}

/**
 * Writes the lock file, and the overrides that let npm install without a flag. The npm of those
 * days did not hold packages to their peers' ranges, and most ranges end before React 18.
 * Returns the versions of the packages at the top of the tree.
 */
export function resolvePackages(files: Tree, root: string) {
  const manifest = readJson<Manifest>(files, 'package.json');
  const direct = { ...manifest.devDependencies, ...manifest.dependencies };
  const overrides = (manifest.overrides ??= {});
  for (const name of SINGLE) overrides[name] = `$${name}`;

  // As deep as the project, should a `file:../` package lead out of it.
  const scratch = mkdtempSync(path.join(tmpdir(), 'bedplate-'));
  const folder = path.join(scratch, 'a/b/c');
  const lock = path.join(folder, 'package-lock.json');
  const firstLock = testedLock();
  function resolve(flags: string) {
    writeJson(files, 'package.json', manifest);
    // Each try starts from the versions that Bedplate is tested with.
    saveTree(folder, new Map([['package-lock.json', firstLock]]));
    saveTree(folder, manifestsOf(files));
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
    overridePeers(resolve('--legacy-peer-deps'), direct, overrides);
    return resolve('');
  }

  try {
    // It may name a private registry, and git may ignore it.
    const own = files.has('.npmrc') ? files : readTree(root, ['.npmrc']);
    saveTree(folder, new Map([...own].filter(([file]) => file === '.npmrc')));
    for (const range of Object.values(direct)) {
      const local = /^(?:file:|(?=\.\.?\/))(.*)/.exec(range)?.[1];
      if (!local || files.has(local) || path.isAbsolute(local)) continue;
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
