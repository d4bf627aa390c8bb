import type { PartName } from './parts';
import type { Tree } from './tree';

/** What each part has in tsconfig.json. A marker will not do: Prettier would join the lines that it leaves. */
const ENTRIES: Partial<Record<PartName, RegExp>> = {
  maintenance: /,\s*"(internals|internals\/testing|maintenance|starter)"/g,
  example: /(?<=presets\/tsconfig)\.example/,
};

export function trimTsconfig(tree: Tree, names: readonly PartName[]) {
  const before = tree.get('tsconfig.json')?.toString() ?? '';
  const after = names.reduce((text, name) => text.replace(ENTRIES[name] ?? '', ''), before);
  if (after !== before) tree.set('tsconfig.json', Buffer.from(after));
}
