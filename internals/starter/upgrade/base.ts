import { existsSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { findTemplateCommit, git, TRAILER } from '../../trim/commands';
import { listFiles } from '../../trim/edits';
import type { PartName } from '../../trim/parts';
import type { removeParts } from '../../trim/removeParts';
import { readTree, saveTree } from '../../trim/tree';
import { templateMessage, withIdentity } from '../template';
import { inScratchTree, storeTree } from './trees';

const load = createRequire(__filename);

export interface Base {
  commit: string;
  name: string;
  madeWith: string;
}

/** The last template that was merged. It is part of the history, so every full clone has it. */
export function findBase(root: string): Base {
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

export const isOlder = (version: string, than: string) =>
  version.localeCompare(than, 'en', { numeric: true }) < 0;

/** The template without `parts`, by the code of its own release: nothing else knows its layout. */
function cleanTemplate(root: string, commit: string, parts: readonly PartName[]) {
  return inScratchTree(root, (folder, gitThere) => {
    gitThere('read-tree', '-u', '--reset', commit);
    const packages = load
      .resolve('jsonc-parser')
      .replace(/(?<=node_modules)(?!.*node_modules).*/, '');
    symlinkSync(packages, path.join(folder, 'node_modules'), 'junction');

    const old = load(path.join(folder, 'internals/trim/removeParts.ts')) as {
      removeParts: typeof removeParts;
    };
    const template = readTree(folder, [...listFiles(root, commit)]);
    return old.removeParts(template, parts, (file) => !existsSync(path.join(root, file)));
  });
}

/**
 * Records what `npm run clean` removed as a template of its own, in a merge that changes no file.
 * Otherwise each line that cleaning touched would count as the user's edit, and could clash.
 */
export function recordCleaning(root: string, base: Base, parts: readonly PartName[]): Base {
  const cleaned = cleanTemplate(root, base.commit, parts);
  const tree = storeTree(root, (folder) => saveTree(folder, cleaned));
  const identity = withIdentity(root);
  const message = templateMessage(`Leave out ${parts.join(', ')}`, base.name, base.madeWith);
  const commit = git(root, ['commit-tree', tree, '-p', base.commit, '-m', message], identity);
  git(
    root,
    ['merge', '--no-ff', '--no-verify', '--strategy=ours', '-m', 'Record what was cleaned', commit],
    identity,
  );
  return { ...base, commit };
}
