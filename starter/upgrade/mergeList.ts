import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const CONFLICT = /^<{7} .*\n([^]*?)^\|{7} .*\n([^]*?)^={7}\n([^]*?)^>{7} .*\n/gm;
const IMPORTS = /^(import [^;]+ from '[^']+';.*\n)+$/;

/** Git's merge of three texts (ours, base, theirs), with the base shown in each conflict. */
function mergeFile(sides: readonly string[]) {
  const folder = mkdtempSync(path.join(tmpdir(), 'bedplate-'));
  try {
    sides.forEach((text, at) => writeFileSync(path.join(folder, `${at}`), text));
    const options = { cwd: folder, encoding: 'utf8', maxBuffer: Infinity } as const;
    return spawnSync('git', ['merge-file', '-p', '--diff3', '0', '1', '2'], options).stdout;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** `changed` in place of `base`, if `extended` is `base` with lines before or after it. */
function between(extended: string, base: string, changed: string) {
  const at = `\n${extended}`.indexOf(`\n${base}`);
  return at < 0 ? undefined : extended.slice(0, at) + changed + extended.slice(at + base.length);
}

/** What `extended` has added among the lines of `base`, if it still has all of those. */
function addedAmong(extended: string, base: string) {
  const unseen = base.split(/^/m);
  const added = extended.split(/^/m).filter((line) => !(line === unseen[0] && unseen.shift()));
  return unseen.length === 0 ? added.join('') : undefined;
}

/** `theirs` after the imports that are all that `ours` has added. Their order does not matter. */
function withAddedImports(ours: string, base: string, theirs: string) {
  const added = addedAmong(ours, base);
  const isAmongImports = base.startsWith('import ') && IMPORTS.test(added ?? '');
  return isAmongImports ? added + theirs : undefined;
}

/**
 * Merges a file of lists, where git sees a conflict in additions that merely lie side by side.
 * Nothing if both sides changed the same line.
 */
export default function mergeList(sides: readonly string[]): string | undefined {
  let hasClash = false;
  const text = mergeFile(sides).replace(
    CONFLICT,
    (_, ours: string, base: string, theirs: string) => {
      const merged =
        between(ours, base, theirs) ??
        between(theirs, base, ours) ??
        (theirs === '' ? addedAmong(ours, base) : withAddedImports(ours, base, theirs));
      hasClash ||= merged === undefined;
      return merged ?? '';
    },
  );
  return hasClash ? undefined : text;
}
