import { createHash } from 'node:crypto';
import { existsSync, readFileSync, watchFile } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Compilation, Compiler } from 'webpack';
import { ROOT } from '../paths';
import { isRspack } from './plugins';

/** What npm, pnpm, Yarn 1 and later Yarns write into node_modules at the end of an install. */
const RECORDS = ['.package-lock.json', '.pnpm/lock.yaml', '.yarn-integrity', '.yarn-state.yml'];

/** In a workspace, node_modules lies further up. */
function recordFiles() {
  const folders = createRequire(path.join(ROOT, 'package.json')).resolve.paths('any') ?? [];
  return folders.flatMap((folder) => RECORDS.map((name) => path.join(folder, name)));
}

/** Changes whenever the installed packages do. */
export function installVersion() {
  const hash = createHash('sha256');
  for (const file of recordFiles().filter(existsSync)) hash.update(readFileSync(file));
  return hash.digest('hex');
}

/** Polls, because `npm ci` removes the folder that a watcher would hold. */
export function watchInstalls(onInstall: () => void) {
  for (const file of recordFiles()) {
    watchFile(file, { interval: 500, persistent: false }, (now) => now.isFile() && onInstall());
  }
}

interface RspackWatching {
  invalidateWithChangesAndRemovals: (changed: Set<string>, removed: Set<string>) => void;
}

/** node_modules is too large to watch, and half gone during an install. So this waits for the end. */
export function compileAfterInstalls(compiler: Compiler) {
  let last: Compilation | undefined;
  compiler.hooks.done.tap('compileAfterInstalls', ({ compilation }) => void (last = compilation));

  watchInstalls(() => {
    compiler.inputFileSystem?.purge?.();
    if (!isRspack(compiler)) return compiler.watching?.invalidate();
    // Rspack looks again only at the files that it is told of.
    const files = new Set([
      ...(last?.fileDependencies ?? []),
      ...(last?.missingDependencies ?? []),
    ]);
    const watching = compiler.watching as RspackWatching | undefined;
    watching?.invalidateWithChangesAndRemovals(files, new Set());
  });
}
