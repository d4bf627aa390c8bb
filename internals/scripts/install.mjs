// Runs before anything is installed, so it is JavaScript and imports only Node's own modules.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('../../', import.meta.url);

/**
 * @typedef {Record<string, string>} Ranges
 * @typedef {Record<string, { version?: string, optional?: boolean }>} Packages
 * @param {string} name
 * @returns {{ dependencies?: Ranges, devDependencies?: Ranges, packages?: Packages }}
 */
function readJson(name) {
  const file = new URL(name, root);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, '')) : {};
}

function isInstalled() {
  const { dependencies, devDependencies } = readJson('package.json');
  const locked = Object.entries(readJson('package-lock.json').packages ?? {});
  // npm writes this file last, so an interrupted install has none.
  const installed = readJson('node_modules/.package-lock.json').packages ?? {};

  return (
    Object.keys({ ...dependencies, ...devDependencies }).every((name) =>
      existsSync(new URL(`node_modules/${name}/package.json`, root)),
    ) &&
    locked.every(
      ([folder, { version, optional }]) =>
        !folder || optional || installed[folder]?.version === version,
    )
  );
}

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`This project needs Node 20.19 or later. This is ${process.versions.node}.`);
  process.exit(1);
}

if (!isInstalled()) {
  console.log('Installing dependencies…');
  // Through a shell, because on Windows npm is a .cmd file.
  const { status } = spawnSync('npm install --include=dev --no-audit --no-fund', {
    cwd: fileURLToPath(root),
    shell: true,
    stdio: 'inherit',
  });
  process.exit(status ?? 1);
}
