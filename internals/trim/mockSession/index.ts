import { readFileSync } from 'node:fs';
import path from 'node:path';
import { MOCK_SESSION } from '../parts';
import type { Tree } from '../tree';

const LIST = 'server/api/index.ts';

/** Gives a project that keeps sign-in without accounts something to sign in to under `npm start`. */
export function addMockSession(tree: Tree) {
  const list = tree.get(LIST)?.toString() ?? '';
  const listed = list
    .replace(
      /^(?=import .* from '\.\/noStore';(\r?\n))/m,
      "import { mockSession } from './mockSession';$1",
    )
    .replace(/^const FEATURES\b.*\[(\r?\n)( *\/\/.*\r?\n)*/m, '$&  mockSession,$1');
  // In a list that the user has rearranged, half an entry would not compile.
  if (listed.split('\n').length === list.split('\n').length + 2)
    tree.set(LIST, Buffer.from(listed));
  tree.set(MOCK_SESSION, readFileSync(path.join(__dirname, 'mockSession.ts.txt')));
}
