import { findLostEdits } from './edits';
import { findReused, importedFiles, isReusable } from './imports';
import { belongsTo, PARTS, type PartName } from './parts';
import { removeParts } from './removeParts';
import { readJson, type Tree } from './tree';

function listBrokenImports(before: Tree, after: Tree) {
  return [...after].flatMap(([file, code]) =>
    importedFiles(before, file, code)
      .filter((needed) => !after.has(needed))
      .map((needed) => `mind   ${file} imports ${needed}, which will go`),
  );
}

/** A file of `after` that persists a slice, or imports an extra that cannot stay by itself. */
function findUserOfExtras(before: Tree, after: Tree) {
  const isExtra = (file: string) => belongsTo(file, PARTS.extras.paths) && !isReusable(file);
  return [...after].find(
    ([file, code]) =>
      (/^app\/.*\.[jt]sx?$/.test(file) && /\bpersist\s*[:,}]/.test(code.toString())) ||
      importedFiles(before, file, code).some(isExtra),
  )?.[0];
}

/** What removing these parts leaves of the project in `root`, and a row for each change. */
export function planCleaning(
  root: string,
  before: Tree,
  names: readonly PartName[],
): { after: Tree; rows: string[] } {
  const ours = new Set(readJson<string[]>(before, 'internals/trim/files.json'));
  const bare = removeParts(before, names, (file) => ours.has(file));

  const user = names.includes('extras') && findUserOfExtras(before, bare);
  if (user) {
    const others = names.filter((name) => name !== 'extras');
    const { after, rows } = planCleaning(root, before, others);
    return { after, rows: [...rows, `keep   the extras (${user} needs them)`] };
  }

  const reused = findReused(before, bare);
  const after = removeParts(before, names, (file) => ours.has(file) && !reused.has(file));

  const paths = names.flatMap((name) => PARTS[name].paths);
  const gone = [...before.keys()].filter((file) => !after.has(file));
  const rows = paths
    .filter((part) => gone.some((file) => belongsTo(file, [part])))
    .map((part) => `remove ${part}`);

  for (const [file, content] of after) {
    if (!before.get(file)?.equals(content)) rows.push(`write  ${file}`);
    else if (reused.has(file)) rows.push(`keep   ${file} (your code needs it)`);
    else if (belongsTo(file, paths) && !ours.has(file)) rows.push(`keep   ${file} (you added it)`);
  }

  const edited = findLostEdits(root, before, after);
  for (const [file, content] of before) {
    if (!edited.includes(file)) continue;
    let copy = `${file}.edited`;
    while (after.has(copy)) copy += '.edited';
    after.set(copy, content);
    rows.push(`save   ${copy} (lines that you wrote go with the example)`);
  }

  return { after, rows: [...rows, ...listBrokenImports(before, after)] };
}
