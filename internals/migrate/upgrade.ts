import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import decodeText from '../../app/shared/decodeText';
import { version } from '../../package.json';
import { templateMessage, withIdentity } from '../starter/template';
import { isOlder } from '../starter/upgrade/base';
import { listConflicts, resolveConflicts } from '../starter/upgrade/conflicts';
import mergeJson from '../starter/upgrade/mergeJson';
import { readAt } from '../starter/upgrade/trees';
import { assertCommitted, git, npm, pruneLock, TRAILER, tryGit } from '../trim/commands';
import type { PartName } from '../trim/parts';
import { prefixOf, storeTemplate } from './commits';
import { deriveBase, deriveMigrated, type Migrated } from './template/derive';

interface Entry {
  without: PartName[];
  migrated?: Migrated;
}

const parse = (bytes: Buffer = Buffer.from('{}')) =>
  JSON.parse(decodeText(bytes)) as { bedplate?: Entry };

/** The folder of the migrated project that `cwd` is in, if it is in one. */
export function findMigratedProject(cwd: string): string | undefined {
  if (!tryGit(cwd, ['rev-parse', 'HEAD']).ok) return undefined;
  if (parse(readAt(cwd, 'HEAD', './package.json')).bedplate?.migrated) return cwd;
  return prefixOf(cwd) ? findMigratedProject(path.dirname(cwd)) : undefined;
}

/** The last template of this project. A repository may hold several. */
function findBase(root: string) {
  const log = git(root, ['log', '--topo-order', `--grep=^${TRAILER}: `, '--format=%H']);
  const commit = log.split('\n').find((id) => id && readAt(root, id, './package.json'));
  const message = commit ? git(root, ['log', '-1', '--format=%B', commit]) : '';
  const [, name, madeWith] = new RegExp(`^${TRAILER}: (\\S+) (\\S+)`, 'm').exec(message) ?? [];
  if (commit && name && madeWith) return { commit, name, madeWith };
  throw new Error(
    "The history lacks the migration's commits, which a merge needs. Fetch all of it, and merge the migration's branch without squashing.",
  );
}

/** package.json is the app's own, with Bedplate's keys among its. So it is merged by key. */
function mergeManifest(root: string, base: string, template: string) {
  const sides = ['HEAD', base, template].map((commit) =>
    parse(readAt(root, commit, './package.json')),
  );
  const merged = mergeJson(sides, (ours) => ours);
  writeFileSync(path.join(root, 'package.json'), `${JSON.stringify(merged, null, 2)}\n`);
  pruneLock(root);
  git(root, ['add', 'package.json', 'package-lock.json']);
}

export function upgradeMigrated(root: string, wanted: readonly PartName[], install: boolean) {
  const refused = wanted.find((part) => !['enzyme', 'suit'].includes(part));
  if (refused)
    throw new Error(`A migrated project has no Bedplate app for "${refused}" to plug into.`);
  assertCommitted(root);
  const base = findBase(root);
  if (isOlder(version, base.madeWith)) {
    throw new Error(`This project has Bedplate ${base.madeWith}, which is newer than ${version}.`);
  }

  const entry = parse(readFileSync(path.join(root, 'package.json'))).bedplate as Required<Entry>;
  const without = entry.without.filter((part) => !wanted.includes(part));
  const tree = storeTemplate(
    root,
    deriveMigrated(deriveBase(base.name, without), entry.migrated).tree,
  );
  if (tree === git(root, ['rev-parse', `${base.commit}^{tree}`])) {
    return console.log(`Already up to date with Bedplate ${version}.`);
  }

  const identity = withIdentity(root);
  const message = templateMessage(`Bedplate ${version}`, base.name, version);
  const template = git(root, ['commit-tree', tree, '-p', base.commit, '-m', message], identity);
  const merge = ['-c', 'merge.directoryRenames=false', 'merge', '--no-ff', '--no-commit'];
  const { ok, problem } = tryGit(
    root,
    [...merge, '-m', `Upgrade to Bedplate ${version}`, template],
    identity,
  );
  const top = git(root, ['rev-parse', '--show-toplevel']);
  if (!ok && listConflicts(top).length === 0) throw new Error(problem);

  mergeManifest(root, base.commit, template);
  resolveConflicts(top);
  const conflicts = listConflicts(top);
  if (conflicts.length > 0) {
    throw new Error(
      `You and Bedplate ${version} have changed the same lines in:\n${conflicts.join('\n')}\nResolve the conflicts and commit, or undo the upgrade with \`git merge --abort\`.`,
    );
  }
  git(root, ['commit', '--no-verify', '--no-edit', '--cleanup=strip'], identity);
  if (install) npm(root, 'install --include=dev');
  console.log(`Upgraded to Bedplate ${version}.${install ? '' : ' Run `npm install`.'}`);
}
