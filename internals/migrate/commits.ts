import { version } from '../../package.json';
import { templateMessage, withIdentity } from '../starter/template';
import { inScratchTree, storeTree } from '../starter/upgrade/trees';
import { git } from '../trim/commands';
import { saveTree, type Tree } from '../trim/tree';
import type { Step } from './plan';

/** Where the project lies in its repository: nothing, or a path with a slash at its end. */
export const prefixOf = (root: string) => git(root, ['rev-parse', '--show-prefix']);

const within = (prefix: string, files: Iterable<[string, Buffer]>): Tree =>
  new Map([...files].map(([file, content]) => [prefix + file, content]));

/** Stores the template where the project lies, so that git can merge it. */
export function storeTemplate(root: string, template: Tree) {
  const placed = within(prefixOf(root), template);
  return storeTree(root, (folder) => saveTree(folder, placed));
}

/** The tree of `parent`, with the difference between the two states of the project. */
function storeChange(root: string, parent: string, before: Tree, after: Tree) {
  const prefix = prefixOf(root);
  const written = [...after].filter(([file, content]) => !before.get(file)?.equals(content));
  const names = [
    ...written.map(([file]) => file),
    ...[...before.keys()].filter((file) => !after.has(file)),
  ];

  return inScratchTree(root, (folder, gitThere) => {
    gitThere('read-tree', parent);
    saveTree(folder, within(prefix, written));
    // Not as pathspecs, each of which git would compare with every file.
    const all = names.map((file) => prefix + file);
    for (let start = 0; start < all.length; start += 100) {
      gitThere(
        'update-index',
        '--add',
        '--remove',
        '--replace',
        '--',
        ...all.slice(start, start + 100),
      );
    }
    return gitThere('write-tree');
  });
}

/** Makes the commits without touching a file, the index or a branch. Returns the last one. */
export function commitSteps(root: string, name: string, first: Tree, steps: readonly Step[]) {
  const identity = withIdentity(root);
  const commit = (tree: string, message: string, parents: string[]) =>
    git(
      root,
      ['commit-tree', tree, '-m', message, ...parents.flatMap((id) => ['-p', id])],
      identity,
    );

  let [head, before] = [git(root, ['rev-parse', 'HEAD']), first];
  for (const { message, files, template } of steps) {
    const subject = templateMessage(`Bedplate ${version}`, name, version);
    const merged = template ? [commit(storeTemplate(root, template), subject, [])] : [];
    head = commit(storeChange(root, head, before, files), message, [head, ...merged]);
    before = files;
  }
  return head;
}
