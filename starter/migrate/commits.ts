import { git } from '../../internals/trim/commands';
import { saveTree, type Tree } from '../../internals/trim/tree';
import { version } from '../../package.json';
import {
  commitTree,
  inScratchTree,
  prefixOf,
  storeTemplate,
  templateMessage,
  within,
} from '../history';
import type { Step } from './plan';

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
  let [head, before] = [git(root, ['rev-parse', 'HEAD']), first];
  for (const { message, files, template } of steps) {
    const subject = templateMessage(`Bedplate ${version}`, name, version);
    const merged = template ? [commitTree(root, storeTemplate(root, template), subject, [])] : [];
    head = commitTree(root, storeChange(root, head, before, files), message, [head, ...merged]);
    before = files;
  }
  return head;
}
