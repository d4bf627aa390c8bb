import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { git } from '../../trim/commands';

/** Runs `work` on an empty folder that git takes for the repository's, leaving the real one alone. */
export function inScratchTree<Result>(
  root: string,
  work: (folder: string, gitThere: (...args: string[]) => string) => Result,
) {
  const scratch = mkdtempSync(path.join(tmpdir(), 'bedplate-'));
  const folder = path.join(scratch, 'project');
  const env = {
    GIT_DIR: git(root, ['rev-parse', '--absolute-git-dir']),
    GIT_WORK_TREE: folder,
    GIT_INDEX_FILE: path.join(scratch, 'index'),
  };
  try {
    mkdirSync(folder);
    return work(folder, (...args) => git(folder, args, env));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Stores a project in the repository, and returns the id of its tree. */
export const storeTree = (root: string, save: (folder: string) => void) =>
  inScratchTree(root, (folder, gitThere) => {
    save(folder);
    gitThere('add', '--all', '--force');
    return gitThere('write-tree');
  });

/** A file's content at a revision, such as `HEAD`. Nothing if it is not there. */
export function readAt(root: string, revision: string, file: string) {
  const { status, stdout } = spawnSync('git', ['show', `${revision}:${file}`], {
    cwd: root,
    maxBuffer: Infinity,
  });
  return status === 0 ? stdout : undefined;
}
