import path from 'node:path';
import { stemOf } from '../../../internals/migrated/moves';
import { PACKAGE } from '../../../internals/paths';

/** Files that have left internals/, or have another name in it. */
const MOVED = new Map([
  ['internals/deploy/nginx.conf', 'nginx.conf'],
  ['internals/development/register', 'internals/register'],
  ['internals/mocks/github', 'app/tests/testing/github/answer'],
  ['internals/mocks/serve', 'app/tests/testing/github/serve'],
  ['internals/scripts/enableHooks', '.bedplate/enableHooks'],
  ['internals/scripts/install', '.bedplate/install'],
  ['internals/tsconfig.paths', 'internals/presets/tsconfig.example'],
]);

/** Entries that kept a check away from internals/, and have nothing left to do. */
const LISTED = new Map([
  ['tsconfig.json', /,\s*"internals(\/[^"]*)?"/g],
  ['.prettierignore', /^\/internals\/.*\n/gm],
]);

const MENTION = /(?<![\w/.@-])((?:\.\.?\/)*|<rootDir>\/)(internals(?:\/[\w.*-]*[\w*])+)/g;
const NAMES_MODULE =
  /(\bfrom|\bimport|\brequire(Actual|\.resolve)?|[mM]ock|"extends":)\s*\(?\s*['"`]$/;

/** A path into internals/ as `file` has to write it now. A project that has ejected keeps most of them. */
function repoint(file: string, start: string, old: string, isModule: boolean, isEjected: boolean) {
  const stem = stemOf(old);
  const target = MOVED.has(stem) ? MOVED.get(stem) + old.slice(stem.length) : old;
  const inside = /^internals\/(.*)/.exec(target)?.[1];
  if (inside === undefined) return start + target;

  // This name also finds what a project has added to a helper.
  if (
    isModule &&
    /^(app|exercises|server)\/.*\.[jt]sx?$/.test(file) &&
    inside.startsWith('testing/')
  ) {
    return stemOf(inside);
  }
  if (isEjected) return start + target;
  return isModule ? `${PACKAGE}/${inside}` : `${start}node_modules/${PACKAGE}/${inside}`;
}

/** The text of one of the user's files, with each import of the toolchain and each path into it brought up to date. */
export function followToolchain(file: string, text: string, isEjected: boolean) {
  const listed = isEjected ? undefined : LISTED.get(file);
  return (listed ? text.replace(listed, '') : text).replace(
    MENTION,
    (whole, start: string, old: string, at: number) => {
      const isModule = NAMES_MODULE.test(text.slice(Math.max(0, at - 40), at));
      const leadsThere = path.posix.join(path.posix.dirname(file), start, old) === old;
      // An import is relative to its file. A path in a command or a setting starts at the project.
      if (!leadsThere && (isModule || start.startsWith('..'))) return whole;
      return repoint(
        file,
        start,
        old,
        isModule || (start === '<rootDir>/' && !isEjected),
        isEjected,
      );
    },
  );
}
