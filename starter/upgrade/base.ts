import { existsSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { git, listTemplateCommits, TRAILER } from '../../internals/trim/commands';
import { tarballOf, type Manifest } from '../../internals/trim/manifest';
import type { PartName } from '../../internals/trim/parts';
import type { removeParts } from '../../internals/trim/removeParts';
import { readJson, readTree, saveTree, type Tree } from '../../internals/trim/tree';
import {
  commitTree,
  gitList,
  inScratchTree,
  prefixOf,
  storeTemplate,
  templateMessage,
  withIdentity,
} from '../history';
import { unpack, withSource } from '../toolchain';

const load = createRequire(__filename);

/** The last template that was merged. It is part of the history, so every full clone has it. */
export interface Base {
  commit: string;
  name: string;
  madeWith: string;
  files: Tree;
  /** Where the project lay in the repository at that time. */
  prefix: string;
}

export const isOlder = (version: string, than: string) =>
  version.localeCompare(than, 'en', { numeric: true }) < 0;

export const manifestOf = (tree: Tree) => readJson<Manifest>(tree, 'package.json');

function locate(root: string, commit: string) {
  const names = gitList(root, 'ls-tree', '-r', '-z', '--name-only', '--full-tree', commit);
  const [manifest = ''] = names
    .filter((name) => path.posix.basename(name) === 'package.json')
    .sort((a, b) => a.length - b.length);
  const prefix = manifest.slice(0, -'package.json'.length);
  return { commit, prefix, names: names.map((name) => name.slice(prefix.length)) };
}

export function findBase(root: string, isMigrated: boolean): Base {
  const templates = listTemplateCommits(root).map((commit) => locate(root, commit));
  const [top, here] = [git(root, ['rev-parse', '--show-toplevel']), prefixOf(root)];
  const found =
    templates.find(({ prefix }) => prefix === here) ??
    // The project's folder has been moved.
    templates.find(({ prefix }) => !existsSync(path.join(top, prefix, 'app')));
  const message = found ? git(root, ['log', '-1', '--format=%B', found.commit]) : '';
  const [, name, madeWith] = new RegExp(`^${TRAILER}: (\\S+) (\\S+)`, 'm').exec(message) ?? [];

  if (found && name && madeWith) {
    const { commit, prefix, names } = found;
    const files = inScratchTree(root, (folder, gitThere) => {
      gitThere('-c', 'core.autocrlf=false', 'read-tree', '-u', '--reset', `${commit}:${prefix}`);
      return readTree(folder, names);
    });
    return { commit, name, madeWith, files, prefix };
  }
  if (git(root, ['rev-parse', '--is-shallow-repository']) === 'true') {
    throw new Error(
      'This clone lacks the history that a merge needs. Run `git fetch --unshallow` first.',
    );
  }
  throw new Error(
    isMigrated
      ? "The history lacks the migration's commits, which a merge needs. Merge the migration's branch without squashing."
      : 'The history lacks the commit of `bedplate create`: it was squashed, or this is a fork, which upgrades with `git pull` from Bedplate.',
  );
}

/** The template with its toolchain as source, whether it had that or the package. */
export function ejectTemplate(files: Tree) {
  const tarball = files.get(tarballOf(manifestOf(files)) ?? '');
  return tarball ? withSource(files, unpack(tarball)) : files;
}

/** The template without `parts`, by the code of its own release: nothing else knows its layout. */
export function cleanTemplate(root: string, files: Tree, parts: readonly PartName[]) {
  return inScratchTree(root, (folder) => {
    saveTree(folder, ejectTemplate(files));
    const packages = load
      .resolve('jsonc-parser')
      .replace(/(?<=node_modules)(?!.*node_modules).*/, '');
    symlinkSync(packages, path.join(folder, 'node_modules'), 'junction');

    const old = load(path.join(folder, 'internals/trim/removeParts.ts')) as {
      removeParts: typeof removeParts;
    };
    return old.removeParts(files, parts, (file) => !existsSync(path.join(root, file)));
  });
}

/**
 * Records what cleaning, ejecting or moving did as a template of its own, in a merge that changes no
 * file. Otherwise each line that they touched would count as the user's edit, and could clash.
 */
export function restate(root: string, base: Base, files: Tree, subject: string): Base {
  const message = templateMessage(subject, base.name, base.madeWith);
  const commit = commitTree(root, storeTemplate(root, files), message, [base.commit]);
  const merge = ['merge', '--no-ff', '--no-verify', '--strategy=ours'];
  git(
    root,
    [...merge, '-m', 'Record how the project differs from its template', commit],
    withIdentity(root),
  );
  return { ...base, commit, files, prefix: prefixOf(root) };
}
