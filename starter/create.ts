import {
  existsSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { git, tryGit } from '../internals/trim/commands';
import { findInstallation } from '../internals/trim/installation';
import type { PartName } from '../internals/trim/parts';
import { saveTree, type Tree } from '../internals/trim/tree';
import { version } from '../package.json';
import { commitTree, inScratchTree, prefixOf, storeTemplate, templateMessage } from './history';
import { fitToPlace, installAt, type Place } from './place';
import { deriveProject, toPackageName } from './template';
import { withPackage } from './toolchain';

/** Joins the repository that the folder lies in. Without one, or if that ignores it, starts one. */
function enterRepository(folder: string) {
  const isInside = tryGit(folder, ['rev-parse', '--is-inside-work-tree']).output === 'true';
  if (!isInside || tryGit(folder, ['check-ignore', '.']).ok) {
    git(folder, ['-c', 'init.defaultBranch=main', 'init']);
  } else if (tryGit(folder, ['rev-parse', '--verify', 'MERGE_HEAD']).ok) {
    throw new Error('This repository is in the middle of a merge. Finish that first.');
  } else if (
    git(folder, ['ls-files']) ||
    (tryGit(folder, ['cat-file', '-e', 'HEAD:./']).ok && prefixOf(folder))
  ) {
    throw new Error(`Git still has files in ${folder}. Commit their removal first.`);
  }
}

/**
 * Commits the template by itself, for upgrades to start from, and merges it into what history there is.
 * Whatever else the user has changed or staged stays as it is.
 */
function commitProject({ folder, prefix }: Place, name: string, template: Tree) {
  const message = templateMessage(`Create ${name}`, name, version);
  let commit = commitTree(folder, storeTemplate(folder, template), message, []);

  const { ok: hasHistory, output: head } = tryGit(folder, ['rev-parse', '--verify', 'HEAD']);
  if (hasHistory) {
    const both = inScratchTree(folder, (_, gitThere) => {
      gitThere('read-tree', head);
      gitThere('read-tree', `--prefix=${prefix}`, `${commit}:${prefix}`);
      return gitThere('write-tree');
    });
    commit = commitTree(folder, both, `Add ${name} in ${prefix}`, [head, commit]);
  }
  git(folder, ['add', '--all', '--force', '.']);
  git(folder, ['update-ref', '-m', `Create ${name}`, 'HEAD', commit]);
}

function writeProject(folder: string, name: string, without: readonly PartName[]): Place {
  enterRepository(folder);
  // Only with this file does the folder count as a workspace.
  writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ name }));
  const place = { ...findInstallation(folder), folder, prefix: prefixOf(folder) };
  const template = fitToPlace(withPackage(deriveProject(name, without)), place);
  saveTree(folder, template);
  commitProject(place, name, template);
  return place;
}

export function create(target: string, without: readonly PartName[], install: boolean) {
  if (existsSync(target) && (!statSync(target).isDirectory() || readdirSync(target).length > 0)) {
    throw new Error(`${target} is not an empty folder. Choose another name.`);
  }
  const name = toPackageName(path.basename(target));
  mkdirSync(target, { recursive: true });
  const folder = realpathSync(target);

  let place;
  try {
    place = writeProject(folder, name, without);
  } catch (error) {
    // It was empty, and a second try needs it empty again.
    for (const child of readdirSync(folder)) rmSync(path.join(folder, child), { recursive: true });
    throw error;
  }

  installAt(place, install);
  const first = install || place.tool === 'npm' ? '' : `${place.tool} install && `;
  console.log(`\nCreated ${name} in ${folder}. Go there and run: ${first}${place.tool} start`);
}
