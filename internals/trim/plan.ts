import { findLostEdits, findUntouched, listFiles } from './edits';
import { ON_REQUEST } from './flags';
import { importedFiles } from './imports';
import { belongsTo, PARTS, type PartName } from './parts';
import { removeParts } from './removeParts';
import type { Tree } from './tree';

const SESSION: readonly PartName[] = ['accounts', 'sign-in'];
const GUIDE = 'CONTRIBUTING.md';

/** Each import in `after` of a file that has gone. */
const findBrokenImports = (before: Tree, after: Tree) =>
  [...after].flatMap(([file, code]) =>
    importedFiles(before, file, code)
      .filter((needed) => !after.has(needed))
      .map((needed) => ({ file, needed })),
  );

/** What removing these parts leaves of the project in `root`, and a row for each change. */
export function planCleaning(
  root: string,
  before: Tree,
  names: readonly PartName[],
): { after: Tree; rows: string[] } {
  const untouched = findUntouched(root);
  const ours = listFiles(root, untouched.commit);
  // A fork may have put its own guide in the place of Bedplate's.
  if (!before.get(GUIDE)?.includes('# Contributing to Bedplate')) ours.delete(GUIDE);
  const after = removeParts(before, names, (file) => ours.has(file));
  const broken = findBrokenImports(before, after);

  for (const part of ON_REQUEST.filter((name) => names.includes(name))) {
    const user = broken.find(({ needed }) => belongsTo(needed, PARTS[part].paths));
    if (!user) continue;
    // Accounts need sign-in. And code behind the guard signs in to accounts, unless the flags say otherwise.
    const kept = names.filter((name) => (SESSION.includes(part) ? SESSION : [part]).includes(name));
    const plan = planCleaning(
      root,
      before,
      names.filter((name) => !kept.includes(name)),
    );
    const row = `keep   the ${kept.join(' and ')} (${user.file} needs them)`;
    return { ...plan, rows: [...plan.rows, row] };
  }

  const paths = names.flatMap((name) => PARTS[name].paths);
  const gone = [...before.keys()].filter((file) => !after.has(file));
  const rows = [
    `Whatever differs from ${untouched.name} counts as your work.`,
    ...paths
      .filter((part) => gone.some((file) => belongsTo(file, [part])))
      .map((part) => `remove ${part}`),
  ];

  for (const [file, content] of after) {
    if (!before.get(file)?.equals(content)) rows.push(`write  ${file}`);
    else if (belongsTo(file, paths) && !ours.has(file)) rows.push(`keep   ${file} (you added it)`);
  }

  const edited = findLostEdits(root, untouched.commit, before, after);
  for (const [file, content] of before) {
    if (!edited.includes(file)) continue;
    let copy = `${file}.edited`;
    while (after.has(copy)) copy += '.edited';
    after.set(copy, content);
    rows.push(`save   ${copy} (lines that you wrote go with the example)`);
  }

  rows.push(...broken.map(({ file, needed }) => `mind   ${file} imports ${needed}, which will go`));
  return { after, rows };
}
