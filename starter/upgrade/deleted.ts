import { existsSync } from 'node:fs';
import path from 'node:path';
import { git } from '../../internals/trim/commands';
import { removeEntries } from '../../internals/trim/entries';
import { belongsTo, PARTS } from '../../internals/trim/parts';
import type { Tree } from '../../internals/trim/tree';

const FORMER_PATHS: Record<string, string> = {
  'app/containers/Board': 'app/containers/TopicPage',
  'app/shared/board': 'app/api/board',
};

/** An example that the user deleted by hand stays out, with any file that it has gained since. */
export function withoutDeletedExamples(template: Tree, root: string, base: string): Tree {
  // The files of every earlier template: the last one may already lack what was deleted.
  const earlier = git(root, [
    'log',
    '--root',
    '--format=',
    '--name-only',
    '--relative',
    '-z',
    base,
  ]).split(/[\0\n]/);
  const deleted = PARTS.example.paths.filter((current) => {
    const paths = [current, FORMER_PATHS[current] ?? current];
    const isGone = !paths.some((name) => existsSync(path.join(root, name)));
    return isGone && earlier.some((file) => belongsTo(file, paths));
  });

  const tree = new Map([...template].filter(([file]) => !belongsTo(file, deleted)));
  removeEntries(template, tree);
  return tree;
}
