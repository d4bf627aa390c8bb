import { readFileSync } from 'node:fs';
import path from 'node:path';
import { git } from '../../internals/trim/commands';
import { listFiles } from '../../internals/trim/edits';
import { findModule, IMPORT, importedFiles, isOwnCode, stemOf } from '../../internals/trim/imports';
import { gitList, readAt } from '../history';
import { readSource } from '../source';
import { listConflicts, stage } from './conflicts';

const NAMED_IMPORT = /^(import (?:type )?)\{([^}]*)\} from ['"](\.[^'"]*)['"];?/gm;

function relativeImport(file: string, target: string) {
  const name = path.posix
    .relative(path.posix.dirname(file), target)
    .replace(/(\/index)?\.[jt]sx?$/, '');
  return name.startsWith('.') ? name : `./${name}`;
}

/** What the merge under way does to the project's files. */
function describeMerge(root: string) {
  const diff = (filter: string, ...flags: string[]) =>
    gitList(
      root,
      'diff',
      '--cached',
      '--relative',
      '-z',
      `--diff-filter=${filter}`,
      ...flags,
      'HEAD',
    );
  const renames = diff('R', '--name-status', '--find-renames');
  const conflicts = listConflicts(root);
  const files = new Set(gitList(root, 'ls-files', '-z'));

  return {
    files,
    before: listFiles(root, 'HEAD'),
    added: diff('A', '--name-only', '--no-renames').filter(isOwnCode),
    renamed: (file: string) =>
      renames.includes(file) ? renames[renames.indexOf(file) + 1] : undefined,
    code: [...files].filter((file) => isOwnCode(file) && !conflicts.includes(file)),
  };
}

/**
 * Points relative imports at the modules' new places, and returns the files that it changed.
 * Imports from `app/` need nothing: the `paths` of the toolchain's tsconfig lead them there.
 */
export function followMoves(root: string): string[] {
  const { files, before, added, renamed, code } = describeMerge(root);
  const read = (file: string) => readFileSync(path.join(root, file), 'utf8');

  function findGone(file: string, from: string) {
    const stem = stemOf(file, from);
    return from.startsWith('.') && !findModule(files, stem) ? findModule(before, stem) : undefined;
  }

  /** A module may have been split, so each name is looked for by itself. */
  function findExport(gone: string, specifier: string) {
    const name = /\w+/.exec(specifier.replace(/^type /, ''))?.[0] ?? '';
    const declared = new RegExp(`^export (async )?[a-z]+\\*? ${name}\\b`, 'm');
    const shared = added.filter((file) => file.startsWith('app/shared/'));
    const places = [renamed(gone) ?? [], shared, added].flat();
    return places.find((file) => declared.test(read(file))) ?? renamed(gone);
  }

  function repoint(file: string) {
    return read(file)
      .replace(NAMED_IMPORT, (whole, start: string, names: string, from: string) => {
        const gone = findGone(file, from);
        if (!gone) return whole;
        const byFile = new Map<string, string[]>();
        for (const name of names
          .trim()
          .split(/\s*,\s*/)
          .filter(Boolean)) {
          const target = findExport(gone, name);
          const to = target ? relativeImport(file, target) : from;
          byFile.set(to, [...(byFile.get(to) ?? []), name]);
        }
        return [...byFile]
          .map(([to, list]) => `${start}{ ${list.join(', ')} } from '${to}';`)
          .join('\n');
      })
      .replace(IMPORT, (whole, start: string, from: string) => {
        const target = renamed(findGone(file, from) ?? '');
        return target ? start + relativeImport(file, target) : whole;
      });
  }

  return code.filter((file) => {
    const text = repoint(file);
    if (text === read(file)) return false;
    stage(root, file, text);
    return true;
  });
}

/** Brings back what the merge deleted although the project imports it, and returns those files. */
export function keepImported(root: string): string[] {
  const { files, before, renamed, code } = describeMerge(root);
  const preset = /presets\/tsconfig[\w.]+/.exec(String(readAt(root, ':0', 'tsconfig.json')))?.[0];
  const table = readSource().get(`internals/${preset}`)?.toString() ?? '';
  const hasMoved = (file: string) =>
    renamed(file) !== undefined ||
    // As when a file has become a folder, which it would hide.
    findModule(files, file.replace(/\.[jt]sx?$/, '')) !== undefined ||
    isLedElsewhere(table, files, file);
  const kept: string[] = [];

  for (const file of code) {
    for (const needed of importedFiles(before, file, readFileSync(path.join(root, file)))) {
      if (files.has(needed) || hasMoved(needed)) continue;
      git(root, ['checkout', 'HEAD', '--', needed]);
      files.add(needed);
      kept.push(needed);
      code.push(needed);
    }
  }
  return kept;
}

/** A row of the table leads to a module's new place, if the project has that place. */
function isLedElsewhere(table: string, files: ReadonlySet<string>, file: string) {
  return [...table.matchAll(/\}\/(app\/[^"*]+)\*?",\s*"\$\{configDir\}\/([^"]+)"/g)].some(
    ([, from = '', to = '']) =>
      file.startsWith(from) && findModule(files, to.replace('*', file.slice(from.length))),
  );
}
