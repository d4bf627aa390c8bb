import { findTemplateCommit, git, tryGit } from './commands';
import type { Tree } from './tree';

/** The last commit that is known to hold none of the user's work: a template, or the remote's. */
function findUntouched(root: string) {
  const template = findTemplateCommit(root);
  if (template) return template;

  return ['upstream/HEAD', 'upstream/main', 'origin/HEAD', 'origin/main']
    .map((branch) => tryGit(root, ['merge-base', 'HEAD', branch]))
    .find(({ ok }) => ok)?.output;
}

const linesOf = (text: Buffer | string = '') => new Set(text.toString().split(/\s*\n\s*/));

/** The files in which a line that the user wrote is missing from `after`, as far as git can tell. */
export function findLostEdits(root: string, before: Tree, after: Tree): string[] {
  const untouched = findUntouched(root);
  if (!untouched) return [];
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
