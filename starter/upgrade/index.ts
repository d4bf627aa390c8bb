import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { PACKAGE } from '../../internals/paths';
import { assertCommitted, git } from '../../internals/trim/commands';
import { findInstallation } from '../../internals/trim/installation';
import { EJECTED, type Manifest } from '../../internals/trim/manifest';
import type { PartName } from '../../internals/trim/parts';
import { readTree } from '../../internals/trim/tree';
import { version } from '../../package.json';
import { commitTree, prefixOf, storeTemplate, templateMessage, withIdentity } from '../history';
import { installAt } from '../place';
import { CHANGELOG } from '../toolchain';
import {
  cleanTemplate,
  ejectTemplate,
  findBase,
  isOlder,
  manifestOf,
  restate,
  type Base,
} from './base';
import { listConflicts } from './conflicts';
import { merge } from './merge';
import { nextTemplate } from './nextTemplate';
import { describeEjection, listEditedInternals } from './secondRelease';
import { tidy, TIDY_BY_HAND } from './tidy';

/** The project that `folder` lies in. */
function findProject(folder: string): { root: string; manifest: Manifest } {
  if (['package.json', 'app'].every((name) => existsSync(path.join(folder, name)))) {
    return { root: folder, manifest: manifestOf(readTree(folder, ['package.json'])) };
  }
  if (folder !== path.dirname(folder)) return findProject(path.dirname(folder));
  throw new Error(
    "This is no Bedplate project. Run the upgrade in the folder that has the project's app/.",
  );
}

/** The project's last template, as cleaning, ejecting or a move to another folder would have left it. */
function currentBase(root: string, manifest: Manifest) {
  let base = findBase(root, Boolean(manifest.bedplate?.migrated));
  if (isOlder(version, base.madeWith)) {
    throw new Error(`This project has Bedplate ${base.madeWith}, which is newer than ${version}.`);
  }
  if (!manifest.bedplate)
    throw new Error('package.json has lost its "bedplate" entry. Restore it from git.');

  if (base.prefix !== prefixOf(root)) base = restate(root, base, base.files, 'Move the project');
  const leftOut = manifestOf(base.files).bedplate?.without ?? [];
  const cleaned = manifest.bedplate.without.filter((name) => !leftOut.includes(name));
  if (cleaned.length > 0) {
    base = restate(
      root,
      base,
      cleanTemplate(root, base.files, cleaned),
      `Leave out ${cleaned.join(', ')}`,
    );
  }
  const files =
    manifest.devDependencies?.[PACKAGE] === EJECTED ? ejectTemplate(base.files) : base.files;
  return files === base.files ? base : restate(root, base, files, 'Eject the toolchain');
}

/** Undoes the edits to Bedplate's files in internals/, in a commit of its own, so that the merge can delete them. */
function discardEdits(root: string, { commit, files }: Base) {
  if (!files.has('internals/paths.ts'))
    throw new Error('This project has not ejected its toolchain.');
  git(root, ['checkout', commit, '--', 'internals']);
  if (!git(root, ['status', '--porcelain'])) return;
  git(root, ['commit', '--no-verify', '-m', 'Drop the edits to the toolchain'], withIdentity(root));
}

interface Options {
  /** Parts to add. */
  wanted: readonly PartName[];
  install: boolean;
  uneject: boolean;
}

/** Commits the project as this Bedplate would make it, on top of the last such commit, and merges that. */
export function upgrade(cwd: string, { wanted, install, uneject }: Options) {
  const { root, manifest } = findProject(realpathSync(cwd));
  assertCommitted(root);
  const base = currentBase(root, manifest);
  const place = { ...findInstallation(root), folder: root, prefix: base.prefix };

  if (uneject) discardEdits(root, base);
  const edited = uneject ? [] : listEditedInternals(root, base, manifest);
  const isEjected =
    !uneject && (edited.length > 0 || manifest.devDependencies?.[PACKAGE] === EJECTED);
  const files = nextTemplate(place, base, manifest, { wanted, isEjected });
  const tree = storeTemplate(root, files);
  if (tree === git(root, ['rev-parse', `${base.commit}^{tree}`])) {
    return console.log(`Already up to date with Bedplate ${version}.`);
  }

  const message = templateMessage(`Bedplate ${version}`, base.name, version);
  const commit = commitTree(root, tree, message, [base.commit]);
  for (const note of merge(place, base, { commit, files })) console.log(note);
  if (uneject)
    console.log('The toolchain is a package again. Your edits to it remain in the history.');
  if (edited.length > 0) console.log(describeEjection(edited));
  if (isOlder(base.madeWith, version))
    console.log(`After the install, read what is new and what you must do in ${CHANGELOG}.`);

  const conflicts = listConflicts(root);
  if (conflicts.length > 0) {
    throw new Error(
      `You and Bedplate ${version} have changed the same lines in:\n${conflicts.join('\n')}\nResolve the conflicts, run \`${place.tool} install\`, and commit. ${TIDY_BY_HAND}\nOr undo the upgrade with \`git merge --abort\`.`,
    );
  }
  git(root, ['commit', '--no-verify', '--no-edit', '--cleanup=strip'], withIdentity(root));
  const merged = git(root, ['rev-parse', 'HEAD']);

  installAt(place, install);
  if (install) tidy(root, merged, files);
  const byHand = `Run \`${place.tool} install\`. ${TIDY_BY_HAND}`;
  console.log(`Upgraded to Bedplate ${version}.${install ? '' : ` ${byHand}`}`);
}
