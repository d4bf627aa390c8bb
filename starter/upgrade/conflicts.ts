import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { applyEdits, modify, parse } from 'jsonc-parser';
import isObject from '../../app/shared/isObject';
import decodeText from '../../internals/decodeText';
import { formatCatalogue, parseCatalogue } from '../../internals/intl/catalogueFile';
import { git } from '../../internals/trim/commands';
import { FEATURE_LISTS } from '../../internals/trim/entries';
import { gitList, readAt } from '../history';
import mergeJson from './mergeJson';
import mergeList from './mergeList';

/** Files that users add lines to. */
const LISTS = [
  ...FEATURE_LISTS,
  ...['app/i18n.ts', 'app/utils/settings.ts', 'server/embedSettings.ts', 'server/settings.ts'],
  ...['server/board/database/migrations.ts', 'server/board/database/schema.ts'],
  ...['bedplate.config.ts', 'jest.config.js', '.env.example', 'README.md'],
];

/** The user's text, comments and all, with each of Bedplate's changes that does not clash. */
function mergeTsconfig(sides: Buffer[]) {
  const texts = sides.map(decodeText);
  const parsed = texts.map((text) => parse(text) as unknown);
  const options = { formattingOptions: { insertSpaces: true, tabSize: 2 } };

  function apply(text: string, from: unknown, to: unknown, keys: string[]): string {
    if (isDeepStrictEqual(from, to)) return text;
    if (!isObject(from) || !isObject(to)) return applyEdits(text, modify(text, keys, to, options));
    return Object.keys({ ...from, ...to }).reduce(
      (next, key) => apply(next, from[key], to[key], [...keys, key]),
      text,
    );
  }
  return apply(
    texts[0] ?? '',
    parsed[0],
    mergeJson(parsed, (ours) => ours),
    [],
  );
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

/** The user's lines, and after them those that Bedplate has gained. */
function mergeIgnored(sides: Buffer[]) {
  const [ours = [], base = [], theirs = []] = sides.map((side) =>
    decodeText(side).trimEnd().split('\n'),
  );
  const gained = theirs.filter((line) => !base.includes(line) && !ours.includes(line));
  return [...ours, ...gained, ''].join('\n');
}

function merge(file: string, sides: Buffer[]) {
  if (/^\.\w+ignore$/.test(file)) return mergeIgnored(sides);
  if (file === 'tsconfig.json') return mergeTsconfig(sides);
  if (file.startsWith('app/translations/')) return mergeTranslations(sides, file);
  return LISTS.includes(file) ? mergeList(sides.map(decodeText)) : undefined;
}

export const listConflicts = (root: string) =>
  gitList(root, 'diff', '--relative', '--name-only', '--diff-filter=U', '-z');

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

/** Keeps each test and page of the manual that the user has edited and Bedplate has dropped. */
export function keepEdited(root: string): string[] {
  return listConflicts(root).filter((file) => {
    const ours =
      /^docs\/|\.test\./.test(file) && !readAt(root, ':3', file) && readAt(root, ':2', file);
    if (ours) stage(root, file, ours);
    return ours;
  });
}
