import { git, tryGit } from '../../internals/trim/commands';
import { pruneLock } from '../../internals/trim/installation';
import type { Tree } from '../../internals/trim/tree';
import { version } from '../../package.json';
import { gitList, withIdentity } from '../history';
import { LOCK } from '../lock';
import type { Place } from '../place';
import { isOlder, type Base } from './base';
import { keepEdited, listConflicts, resolveConflicts } from './conflicts';
import { leaveFirstLayout } from './firstRelease';
import { keepUsedPackages, mergeManifest } from './manifest';
import { followMoves, keepImported } from './movedImports';
import { leaveSecondLayout } from './secondRelease';
import { noteFittedBackEnd } from './signIn';

/** Git may take a file of another project in the repository for one of this project's, renamed. */
function restoreOthers({ folder, prefix }: Place) {
  const top = git(folder, ['rev-parse', '--show-toplevel']);
  const changed = gitList(top, 'diff', '--cached', '--name-only', '--no-renames', '-z', 'HEAD');
  for (const file of changed.filter((name) => !name.startsWith(prefix))) {
    git(top, ['--literal-pathspecs', 'checkout', 'HEAD', '--', file]);
  }
}

function mergeLock(place: Place) {
  const { folder, root, tool } = place;
  if (tool === 'npm' && root === folder) {
    // npm resolves the conflicts in its lock file by itself.
    pruneLock(place);
    if (!tryGit(folder, ['check-ignore', LOCK]).ok) git(folder, ['add', LOCK]);
  } else if (listConflicts(folder).includes(LOCK)) {
    git(folder, ['rm', '--force', LOCK]);
  }
}

/** Merges the template, short of the commit, and returns what to tell the user. */
export function merge(place: Place, base: Base, template: { commit: string; files: Tree }) {
  const root = place.folder;
  // A file that the user added stays where it is, also when its neighbours move.
  const command = ['-c', 'merge.directoryRenames=false', 'merge', '--no-ff', '--no-commit'];
  const { ok, output, problem } = tryGit(
    root,
    [...command, '-m', `Upgrade to Bedplate ${version}`, template.commit],
    withIdentity(root),
  );
  if (!ok && !tryGit(root, ['rev-parse', '--verify', 'MERGE_HEAD']).ok) {
    throw new Error(`${output}\n${problem}`);
  }

  restoreOthers(place);
  resolveConflicts(root);
  const notes = [
    ...keepEdited(root).map(
      (file) => `${file} is yours now: Bedplate has dropped it, but you had edited it.`,
    ),
    ...mergeManifest(root, base.files, template.files),
    ...(isOlder(base.madeWith, '0.3.0') ? leaveFirstLayout(root, base.commit) : []),
    ...(isOlder(base.madeWith, '0.4.0') ? leaveSecondLayout(root, base, template.files) : []),
    ...followMoves(root).map((file) => `${file}: its imports follow the modules that moved.`),
    ...keepImported(root).map(
      (file) => `${file} is yours now: Bedplate has dropped it, but you import it.`,
    ),
    ...keepUsedPackages(root, template.files),
    ...noteFittedBackEnd(root, base.files, template),
  ];
  mergeLock(place);
  return notes;
}
