import { findModule, stemOf } from './imports';
import type { Tree } from './tree';

export const FEATURE_LISTS = ['app/features.ts', 'server/api/index.ts'];

const IMPORT_LINE = /^import (?:\{ )?(\w+)(?: \})? from '([^']+)';.*\r?\n/gm;

/** Takes each feature that `before` has and `after` lacks out of the lists: its import and its line. */
export function removeEntries(before: Tree, after: Tree) {
  for (const list of FEATURE_LISTS) {
    const original = after.get(list)?.toString() ?? '';
    let text = original;
    for (const [line, name, from = ''] of original.matchAll(IMPORT_LINE)) {
      const file = findModule(before, stemOf(list, from));
      if (!file || after.has(file)) continue;
      text = text.replace(line, '').replace(new RegExp(`^ +${name},.*\\r?\\n`, 'm'), '');
    }
    if (text !== original) after.set(list, Buffer.from(text));
  }
}
