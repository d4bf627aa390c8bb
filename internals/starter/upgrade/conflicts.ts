import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import decodeText from '../../../app/shared/decodeText';
import { formatCatalogue, parseCatalogue } from '../../intl/catalogueFile';
import { git } from '../../trim/commands';
import { FEATURE_LISTS } from '../../trim/entries';
import mergeJson from './mergeJson';
import mergeList from './mergeList';
import { readAt } from './trees';

/** Files that users add lines to. */
const LISTS = [
  ...FEATURE_LISTS,
  ...['app/i18n.ts', 'app/utils/settings.ts', 'server/embedSettings.ts', 'server/settings.ts'],
  ...['server/board/database/migrations.ts', 'server/board/database/schema.ts'],
  ...['bedplate.config.ts', '.env.example', '.gitignore'],
];

function mergeManifest(sides: Buffer[]) {
  const [ours, base, theirs] = sides.map(
    (side) => JSON.parse(decodeText(side)) as { bedplate?: unknown },
  );
  let hasClash = false;
  // The template was made from the user's choice of parts, so it has the last word on them.
  const merged = mergeJson(
    [{ ...ours, bedplate: theirs?.bedplate }, base, theirs],
    () => (hasClash = true),
  );
  return hasClash ? undefined : `${JSON.stringify(merged, null, 2)}\n`;
}

/** Where both sides changed a text, the user's stays. */
function mergeTranslations(sides: Buffer[], file: string) {
  const parsed = sides.map((side) => parseCatalogue(side, file));
  const merged = mergeJson(
    parsed.map((texts) => Object.fromEntries(texts)),
    (ours) => ours,
  );
  return formatCatalogue(Object.entries(merged as Record<string, string>), parsed[0]);
}

function merge(file: string, sides: Buffer[]) {
  if (file === 'package.json') return mergeManifest(sides);
  if (file.startsWith('app/translations/')) return mergeTranslations(sides, file);
  return LISTS.includes(file) ? mergeList(sides.map(decodeText)) : undefined;
}

export const listConflicts = (root: string) =>
  git(root, ['diff', '--name-only', '--diff-filter=U', '-z']).split('\0').filter(Boolean);

/** Ours, the base and theirs. Nothing if one of them lacks the file. */
export function sidesOf(root: string, file: string) {
  const sides = [':2', ':1', ':3'].map((stage) => readAt(root, stage, file));
  return sides.every((side) => side !== undefined) ? sides : undefined;
}

export function stage(root: string, file: string, content: string | Buffer) {
  mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
  writeFileSync(path.join(root, file), content);
  git(root, ['add', '--force', '--', file]);
}

/** Settles the conflicts that come only from git's merging by lines. */
export function resolveConflicts(root: string) {
  for (const file of listConflicts(root)) {
    const sides = sidesOf(root, file);
    const merged = sides && merge(file, sides);
    if (merged !== undefined) stage(root, file, merged);
  }
}
