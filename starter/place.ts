import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { applyEdits, modify } from 'jsonc-parser';
import { git, tryGit } from '../internals/trim/commands';
import { install, pruneLock, type Installation } from '../internals/trim/installation';
import type { Manifest } from '../internals/trim/manifest';
import { readJson, readTree, writeJson, type Tree } from '../internals/trim/tree';
import { withIdentity } from './history';
import { LOCK, withLock } from './lock';
import { readSource } from './source';

/** Where a project lies, and what installs it. */
export interface Place extends Installation {
  folder: string;
  /** The folder's path within its repository: nothing, or one with a slash at its end. */
  prefix: string;
}

/** Git and GitHub look for these at the top of the repository only. */
const AT_THE_TOP = /^(\.github\/|\.githooks\/|\.bedplate\/enableHooks\.mjs$)/;
/** A workspace is installed from its root, so these would do nothing, or fail. */
const WITH_OWN_LOCK = /^(\.npmrc|Dockerfile|\.dockerignore)$/;

/** The project without what cannot work where it lies, and with a lock file if it has its own. */
export function fitToPlace(project: Tree, { folder, prefix, root, tool }: Place): Tree {
  const isWorkspace = root !== folder;
  const isOut = (file: string) =>
    (prefix && AT_THE_TOP.test(file)) || (isWorkspace && WITH_OWN_LOCK.test(file));
  const tree = new Map([...project].filter(([file]) => !isOut(file)));

  const manifest = readJson<Manifest>(tree, 'package.json');
  if (prefix) delete manifest.scripts.prepare;
  const forRoot = isWorkspace && { overrides: undefined, allowScripts: undefined };
  writeJson(tree, 'package.json', { ...manifest, ...forRoot });
  return tool === 'npm' && !isWorkspace ? withLock(tree) : tree;
}

const STALE_PEERS = 'connected-react-router';

/** npm reads `overrides` at a workspace's root only, and without this one it refuses to install. */
function overridePeersAtRoot({ folder, root, tool }: Place) {
  if (tool !== 'npm' || root === folder) return;
  const read = (at: string) => readJson<Manifest>(readTree(at, ['package.json']), 'package.json');
  if (read(root).overrides?.[STALE_PEERS]) return;

  // `$react` would mean the root's own dependency.
  const { dependencies, devDependencies } = read(folder);
  const ranges = { ...devDependencies, ...dependencies };
  const { overrides } = readJson<Manifest>(readSource(), 'package.json');
  const peers = Object.keys(overrides?.[STALE_PEERS] ?? {}).map((name) => [name, ranges[name]]);

  const file = path.join(root, 'package.json');
  const text = readFileSync(file, 'utf8');
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: indent !== '\t', tabSize: indent.length };
  const edits = modify(text, ['overrides', STALE_PEERS], Object.fromEntries(peers), {
    formattingOptions,
  });
  writeFileSync(file, applyEdits(text, edits));
  console.log(
    `${file} now overrides the peers of ${STALE_PEERS}, whose ranges end before React 18.`,
  );
}

const AT_ROOT = ['package.json', LOCK, 'pnpm-lock.yaml', 'yarn.lock'];

/** Installs with the project's own tool, and commits what that changes in files that had no changes yet. */
export function installAt(place: Place, isWanted: boolean) {
  const { root, folder } = place;
  const isChanged = (file: string) =>
    tryGit(root, ['status', '--porcelain', '--', file]).output !== '';
  const untouched = AT_ROOT.filter((file) => !isChanged(file));

  overridePeersAtRoot(place);
  if (isWanted) install(place);
  else if (root !== folder) pruneLock(place);

  const changed = untouched.filter(isChanged);
  if (changed.length === 0) return;
  git(root, ['add', '--', ...changed]);
  git(
    root,
    ['commit', '--no-verify', '-m', 'Update the lock file', '--', ...changed],
    withIdentity(root),
  );
}
