import { findTemplateCommit, git, tryGit } from './commands';
import type { Tree } from './tree';

/** The last commit that holds none of the user's work, as far as git can tell, and how it was found. */
export function findUntouched(root: string) {
  const template = findTemplateCommit(root);
  if (template) return { commit: template, name: 'the last Bedplate template' };

  for (const name of ['upstream/HEAD', 'upstream/main', 'origin/HEAD', 'origin/main']) {
    const { ok, output } = tryGit(root, ['merge-base', 'HEAD', name]);
    if (ok) return { commit: output, name };
  }
  // A product has no reason to edit internals/.
  const commit = git(root, ['log', '-1', '--format=%H', '--', 'internals']);
  return { commit, name: 'the last commit that changed internals/' };
}

export const listFiles = (root: string, commit: string) =>
  new Set(git(root, ['ls-tree', '-r', '-z', '--name-only', commit]).split('\0').filter(Boolean));

const linesOf = (text: Buffer | string = '') => new Set(text.toString().split(/\s*\n\s*/));

/** The files in which a line that the user wrote is missing from `after`. */
export function findLostEdits(
  root: string,
  untouched: string,
  before: Tree,
  after: Tree,
): string[] {
  const diff = ['diff', '--name-only', '--no-renames', '--relative', '-z', untouched, 'HEAD'];

  return git(root, diff)
    .split('\0')
    .filter((file) => {
      // Cleaning passes a file that it leaves alone on as it is, so git need not be asked.
      if (after.get(file) === before.get(file)) return false;
      // These are written anew, and lose only the entries of code that goes.
      if (file.endsWith('.json') && after.has(file)) return false;
      const original = linesOf(tryGit(root, ['show', `${untouched}:./${file}`]).output);
      const kept = linesOf(after.get(file));
      return [...linesOf(before.get(file))].some(
        (line) => line && !original.has(line) && !kept.has(line),
      );
    });
}
