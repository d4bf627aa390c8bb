import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { version } from '../../package.json';
import { assertCommitted, findTemplateCommit, git, npm, TRAILER, tryGit } from '../trim/commands';
import { isReusable } from '../trim/imports';
import { belongsTo, PARTS } from '../trim/parts';
import type { Manifest } from '../trim/removeParts';
import { readJson, readTree, type Tree } from '../trim/tree';
import { deriveProject, saveProject, templateMessage, withIdentity } from './template';

/** The last template that was merged. It is part of the history, so every full clone has it. */
function findBase(root: string) {
  const commit = findTemplateCommit(root);
  const message = commit && git(root, ['log', '-1', '--format=%B', commit]);
  const [, name, madeWith] = new RegExp(`^${TRAILER}: (\\S+) (\\S+)`, 'm').exec(message) ?? [];
  if (name && madeWith) return { commit, name, madeWith };

  throw new Error(
    git(root, ['rev-parse', '--is-shallow-repository']) === 'true'
      ? 'This clone lacks the history that a merge needs. Run `git fetch --unshallow` first.'
      : 'This project was not made by `bedplate create`. A fork upgrades with `git pull` from Bedplate.',
  );
}

/** The examples' components and helpers that `npm run clean` left in place for the user's code. */
function findKeptExamples(root: string, base: string) {
  const paths = [...PARTS.example.paths, ...PARTS.extras.paths];
  return git(root, ['ls-tree', '-r', '-z', '--name-only', base])
    .split('\0')
    .filter((file) => isReusable(file) && belongsTo(file, paths))
    .filter((file) => existsSync(path.join(root, file)));
}

/** An example that the user deleted by hand stays out, with any file that it has gained since. */
function dropDeletedExamples(tree: Tree, root: string, base: string) {
  // The files of every earlier template: the last one may already lack what was deleted.
  const before = git(root, ['log', '--root', '--format=', '--name-only', '-z', base]).split(
    /[\0\n]/,
  );
  const deleted = PARTS.example.paths.filter(
    (part) => !existsSync(path.join(root, part)) && before.some((file) => belongsTo(file, [part])),
  );
  for (const file of tree.keys()) if (belongsTo(file, deleted)) tree.delete(file);
}

/** Stores the tree in the repository, without touching its index or its files. */
function storeTree(root: string, tree: Tree) {
  const scratch = mkdtempSync(path.join(tmpdir(), 'bedplate-'));
  try {
    const folder = path.join(scratch, 'project');
    saveProject(folder, tree);
    const env = {
      GIT_DIR: git(root, ['rev-parse', '--absolute-git-dir']),
      GIT_WORK_TREE: folder,
      GIT_INDEX_FILE: path.join(scratch, 'index'),
    };
    git(folder, ['add', '--all', '--force'], env);
    return git(folder, ['write-tree'], env);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

export function upgrade(cwd: string, install: boolean) {
  assertCommitted(cwd);
  const root = git(cwd, ['rev-parse', '--show-toplevel']);
  const base = findBase(root);
  if (base.madeWith.localeCompare(version, 'en', { numeric: true }) > 0) {
    throw new Error(`This project has Bedplate ${base.madeWith}, which is newer than ${version}.`);
  }

  const { bedplate } = readJson<Manifest>(readTree(root, ['package.json']), 'package.json');
  if (!bedplate)
    throw new Error('package.json has lost its "bedplate" entry. Restore it from git.');
  const tree = deriveProject(base.name, bedplate.without, findKeptExamples(root, base.commit));
  dropDeletedExamples(tree, root, base.commit);

  const stored = storeTree(root, tree);
  if (stored === git(root, ['rev-parse', `${base.commit}^{tree}`])) {
    return console.log(`Already up to date with Bedplate ${version}.`);
  }

  const identity = withIdentity(root);
  const message = templateMessage(`Bedplate ${version}`, base.name, version);
  const commit = git(root, ['commit-tree', stored, '-p', base.commit, '-m', message], identity);
  const merge = ['merge', '--no-ff', '--message', `Upgrade to Bedplate ${version}`, commit];
  const { ok, output, problem } = tryGit(root, merge, identity);
  if (!ok) {
    throw new Error(
      `${output}\n${problem}\nResolve the conflicts (\`npm install\` resolves those in package-lock.json) and commit, or undo the upgrade with \`git merge --abort\`.`,
    );
  }

  console.log(`${output}\nUpgraded to Bedplate ${version}.`);
  if (install) npm(root, 'install --include=dev');
}
