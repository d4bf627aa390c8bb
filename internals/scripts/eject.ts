import { appendFileSync, cpSync, existsSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { PACKAGE, ROOT, TOOLCHAIN } from '../paths';
import { runCommand } from '../runCommand';
import { tryGit } from '../trim/commands';
import { findInstallation, install, pruneLock } from '../trim/installation';
import { EJECTED, tarballOf, type Manifest } from '../trim/manifest';
import { readJson, readTree, saveTree, writeJson } from '../trim/tree';

runCommand(() => {
  const { values } = parseArgs({ options: { 'no-install': { type: 'boolean' } } });
  const files = readTree(ROOT, ['package.json']);
  const manifest = readJson<Manifest>(files, 'package.json');
  if (manifest.devDependencies?.[PACKAGE] === EJECTED) {
    throw new Error("The toolchain's source is in internals/ already.");
  }
  const folder = path.join(ROOT, 'internals');
  if (existsSync(folder)) throw new Error('There is an internals/ already. Rename it first.');

  const packages = path.join(TOOLCHAIN, 'node_modules');
  cpSync(TOOLCHAIN, folder, {
    recursive: true,
    dereference: true,
    filter: (at) => at !== packages,
  });
  // Many a .gitignore has a bare `build`.
  if (tryGit(ROOT, ['check-ignore', 'internals/build']).ok) {
    appendFileSync(path.join(ROOT, '.gitignore'), '\n!/internals/build/\n');
  }

  const tarball = tarballOf(manifest);
  const after = new Map<string, Buffer>();
  const devDependencies = { ...manifest.devDependencies, [PACKAGE]: EJECTED };
  writeJson(after, 'package.json', { ...manifest, devDependencies });
  saveTree(ROOT, after, tarball ? files.set(tarball, Buffer.alloc(0)) : files);

  const installation = findInstallation(ROOT);
  if (values['no-install']) pruneLock(installation);
  else install(installation);
  console.log(
    "The toolchain's source is in internals/ now. Commit it: upgrades merge with your edits.",
  );
});
