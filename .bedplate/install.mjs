// Runs ahead of `npm start` and the like, before anything is installed. So it imports only Node's modules.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const project = path.dirname(path.dirname(fileURLToPath(import.meta.url)));
const LOCKS = { pnpm: 'pnpm-lock.yaml', yarn: 'yarn.lock', npm: 'package-lock.json' };

/** The project's folder and those above it, where a workspace keeps its packages and its lock file. */
const folders = [project];
while (folders.at(-1) !== path.dirname(folders.at(-1))) folders.push(path.dirname(folders.at(-1)));

const has = (...parts) => existsSync(path.join(...parts));
const readJson = (...parts) =>
  has(...parts) ? JSON.parse(readFileSync(path.join(...parts), 'utf8').replace(/^\uFEFF/, '')) : {};

const hasLock = (folder) => Object.values(LOCKS).some((lock) => has(folder, lock));
const hasMembers = (folder) =>
  has(folder, 'pnpm-workspace.yaml') || readJson(folder, 'package.json').workspaces;
const root = (!hasLock(project) && folders.find(hasMembers)) || project;
const caller = /^(pnpm|yarn)\//.exec(process.env.npm_config_user_agent ?? '')?.[1];
const tool = caller ?? Object.keys(LOCKS).find((name) => has(root, LOCKS[name])) ?? 'npm';

function hasPackages() {
  const { dependencies, devDependencies } = readJson(project, 'package.json');
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) =>
    folders.some((folder) => has(folder, 'node_modules', name, 'package.json')),
  );
}

function matchesLock() {
  // npm writes this file last, so an interrupted install has none.
  const installed = readJson(root, 'node_modules/.package-lock.json').packages ?? {};
  return Object.entries(readJson(root, LOCKS.npm).packages ?? {}).every(
    ([name, { version, resolved, optional }]) =>
      !name.includes('node_modules/') ||
      optional ||
      (installed[name]?.version === version &&
        (!resolved?.startsWith('file:') || installed[name].resolved === resolved)),
  );
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  fail(`This project needs Node 20.19 or later. This is ${process.versions.node}.`);
}

if (tool !== 'npm') {
  if (!hasPackages()) fail(`Packages are missing. Run: ${tool} install`);
} else if (!hasPackages() || !matchesLock()) {
  console.log('Installing dependencies…');
  // Through a shell, because on Windows npm is a .cmd file.
  const options = { cwd: root, shell: true, stdio: 'inherit' };
  process.exit(spawnSync('npm install --include=dev --no-audit --no-fund', options).status ?? 1);
}
