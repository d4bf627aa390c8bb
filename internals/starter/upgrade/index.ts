import { version } from '../../../package.json';
import { assertCommitted, git, npm, pruneLock, tryGit } from '../../trim/commands';
import { isOwnCode } from '../../trim/imports';
import type { Manifest } from '../../trim/manifest';
import type { PartName } from '../../trim/parts';
import { readJson } from '../../trim/tree';
import { deriveProject, saveProject, templateMessage, withIdentity } from '../template';
import { findBase, isOlder, recordCleaning, type Base } from './base';
import { listConflicts, resolveConflicts } from './conflicts';
import { withoutDeletedExamples } from './deleted';
import { leaveFirstLayout } from './firstRelease';
import { followMoves, keepImported } from './movedImports';
import { tidy, TIDY_BY_HAND } from './tidy';
import { readAt, storeTree } from './trees';

const hasFirstLayout = (base: Base) => isOlder(base.madeWith, '0.3.0');

function partsLeftOut(root: string, commit: string) {
  const tree = new Map([['package.json', readAt(root, commit, 'package.json') ?? Buffer.alloc(0)]]);
  const { bedplate } = readJson<Manifest>(tree, 'package.json');
  if (!bedplate)
    throw new Error('package.json has lost its "bedplate" entry. Restore it from git.');
  return bedplate.without;
}

function chooseParts(leftOut: readonly PartName[], wanted: readonly PartName[], base: Base) {
  const without = new Set(leftOut);
  // Accounts were part of the examples then, and the examples still need them.
  if (hasFirstLayout(base)) without.add('accounts');
  if (!without.has('example')) without.delete('accounts');
  return [...without].filter((name) => !wanted.includes(name));
}

/** Merges the template, short of the commit, and returns what to tell the user. */
function merge(root: string, base: Base, template: string) {
  // A file that the user added stays where it is, also when its neighbours move.
  const command = ['-c', 'merge.directoryRenames=false', 'merge', '--no-ff', '--no-commit'];
  const { ok, output, problem } = tryGit(
    root,
    [...command, '-m', `Upgrade to Bedplate ${version}`, template],
    withIdentity(root),
  );
  if (!ok && listConflicts(root).length === 0) throw new Error(`${output}\n${problem}`);

  resolveConflicts(root);
  const notes = hasFirstLayout(base) ? leaveFirstLayout(root, base.commit) : [];
  notes.push(
    ...followMoves(root).map((file) => `${file}: its imports follow the modules that moved.`),
  );
  notes.push(
    ...keepImported(root).map(
      (file) => `${file} is yours now: Bedplate has dropped it, but you import it.`,
    ),
  );

  if (!listConflicts(root).includes('package.json')) {
    // npm resolves the conflicts in its lock file by itself.
    pruneLock(root);
    git(root, ['add', 'package.json', 'package-lock.json']);
  }
  return notes;
}

/** The code that the merge has changed and that is not simply the template's. */
function listMergedCode(root: string) {
  const differsFrom = (commit: string) =>
    git(root, ['diff', '--name-only', '--diff-filter=d', '-z', commit, 'HEAD']).split('\0');
  const own = differsFrom('HEAD^2');
  return differsFrom('HEAD^1').filter((file) => own.includes(file) && isOwnCode(file));
}

export function upgrade(cwd: string, wanted: readonly PartName[], install: boolean) {
  assertCommitted(cwd);
  const root = git(cwd, ['rev-parse', '--show-toplevel']);
  let base = findBase(root);
  if (isOlder(version, base.madeWith)) {
    throw new Error(`This project has Bedplate ${base.madeWith}, which is newer than ${version}.`);
  }

  const leftOut = partsLeftOut(root, 'HEAD');
  const fresh = deriveProject(base.name, chooseParts(leftOut, wanted, base));
  const template = withoutDeletedExamples(fresh, root, base.commit);
  const tree = storeTree(root, (folder) => saveProject(folder, template));

  const leftOutOfBase = partsLeftOut(root, base.commit);
  const cleaned = leftOut.filter((name) => !leftOutOfBase.includes(name));
  if (cleaned.length > 0) base = recordCleaning(root, base, cleaned);
  if (tree === git(root, ['rev-parse', `${base.commit}^{tree}`])) {
    return console.log(`Already up to date with Bedplate ${version}.`);
  }

  const identity = withIdentity(root);
  const message = templateMessage(`Bedplate ${version}`, base.name, version);
  const commit = git(root, ['commit-tree', tree, '-p', base.commit, '-m', message], identity);
  for (const note of merge(root, base, commit)) console.log(note);

  const conflicts = listConflicts(root);
  if (conflicts.length > 0) {
    throw new Error(
      `You and Bedplate ${version} have changed the same lines in:\n${conflicts.join('\n')}\nResolve the conflicts and commit, or undo the upgrade with \`git merge --abort\`. Run \`npm install\`. ${TIDY_BY_HAND}`,
    );
  }
  git(root, ['commit', '--no-verify', '--no-edit', '--cleanup=strip'], identity);

  if (install) {
    npm(root, 'install --include=dev');
    tidy(root, listMergedCode(root));
  }
  console.log(
    `Upgraded to Bedplate ${version}.${install ? '' : ` Run \`npm install\`. ${TIDY_BY_HAND}`}`,
  );
}
