// Templates in a project's git history. Each holds the project as Bedplate made it, and nothing else.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { git, TRAILER, tryGit } from '../internals/trim/commands';
import { saveTree, type Tree } from '../internals/trim/tree';

/** Where the project lies in its repository: nothing, or a path with a slash at its end. */
export const prefixOf = (root: string) => git(root, ['rev-parse', '--show-prefix']);

export const within = (prefix: string, files: Iterable<[string, Buffer]>): Tree =>
  new Map([...files].map(([file, content]) => [prefix + file, content]));

/** The names that a git command with `-z` lists. */
export const gitList = (root: string, ...args: string[]) =>
  git(root, args).split('\0').filter(Boolean);

/** Git refuses to commit on a machine where nobody has said who they are. */
export function withIdentity(cwd: string): NodeJS.ProcessEnv {
  const isKnown = (role: string) => tryGit(cwd, ['var', `GIT_${role}_IDENT`]).ok;
  if (isKnown('COMMITTER') && isKnown('AUTHOR')) return {};
  const [name, email] = ['bedplate', 'bedplate@localhost'];
  return {
    GIT_AUTHOR_NAME: name,
    GIT_AUTHOR_EMAIL: email,
    GIT_COMMITTER_NAME: name,
    GIT_COMMITTER_EMAIL: email,
  };
}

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

/** Stores the template where the project lies, so that git can merge it. Returns the id of its tree. */
export const storeTemplate = (root: string, template: Tree) =>
  inScratchTree(root, (folder, gitThere) => {
    saveTree(folder, within(prefixOf(root), template));
    gitThere('add', '--all', '--force');
    return gitThere('write-tree');
  });

/** Makes a commit without touching a file, the index or a branch. */
export function commitTree(
  root: string,
  tree: string,
  message: string,
  parents: readonly string[],
) {
  const args = ['commit-tree', tree, '-m', message, ...parents.flatMap((id) => ['-p', id])];
  return git(root, args, withIdentity(root));
}

export const templateMessage = (subject: string, name: string, version: string) =>
  `${subject}\n\n${TRAILER}: ${name} ${version}`;

/** A file of the project in `root` at a revision, such as `HEAD`. Nothing if it is not there. */
export function readAt(root: string, revision: string, file: string) {
  const { status, stdout } = spawnSync('git', ['cat-file', 'blob', `${revision}:./${file}`], {
    cwd: root,
    maxBuffer: Infinity,
  });
  return status === 0 ? stdout : undefined;
}
