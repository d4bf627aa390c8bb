import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { PACKAGE } from '../internals/paths';
import { pruneLock } from '../internals/trim/installation';
import { readJson, saveTree, writeJson, type Tree } from '../internals/trim/tree';
import { readSource } from './source';

export const LOCK = 'package-lock.json';

/** The versions that Bedplate is tested with, without the link to its own internals/. */
export function testedLock(): Buffer {
  const source = readSource();
  const lock = readJson<{ packages: Record<string, unknown> }>(source, LOCK);
  for (const link of ['internals', `node_modules/${PACKAGE}`])
    Reflect.deleteProperty(lock.packages, link);
  writeJson(source, LOCK, lock);
  return source.get(LOCK) ?? Buffer.alloc(0);
}

/** What npm reads in order to write a lock file. */
export const manifestsOf = (tree: Tree): Tree =>
  new Map(
    [...tree].filter(([file]) =>
      /^((internals\/)?package\.json|\.npmrc|\.bedplate\/.*)$/.test(file),
    ),
  );

/** The project with a lock file that has those of the tested versions that it needs. */
export function withLock(project: Tree): Tree {
  const root = mkdtempSync(path.join(tmpdir(), 'bedplate-'));
  try {
    saveTree(root, manifestsOf(project).set(LOCK, testedLock()));
    pruneLock({ tool: 'npm', root });
    return new Map(project).set(LOCK, readFileSync(path.join(root, LOCK)));
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
