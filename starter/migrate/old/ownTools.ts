import { isUtf8 } from 'node:buffer';
import { stemOf } from '../../../internals/migrated/moves';
import type { Tree } from '../../../internals/trim/tree';

/** A URL comes first, so that a path within one is no mention. */
const MENTION = /https?:\/\/[^\s'"`)]+|(?<![\w.-])internals((?:\/[\w.-]*\w)+)/g;

/**
 * Moves what the app has of its own in internals/, such as its mocks, to tools/: `bedplate eject` needs
 * that name. At the same depth, so the files' own imports hold. Paths in other files follow.
 */
export function leaveInternals(before: Tree): Tree {
  const own = [...before.keys()].flatMap((file) => /^internals(\/.*)/s.exec(file)?.[1] ?? []);
  const folder = own.some((name) => before.has(`tools${name}`)) ? 'old-internals' : 'tools';
  const isOwn = (name: string) =>
    own.some((file) => file === name || stemOf(file) === name || file.startsWith(`${name}/`));

  const after: Tree = new Map();
  for (const [file, content] of before) {
    const text =
      own.length > 0 && content.includes('internals/') && isUtf8(content) ? content.toString() : '';
    const next = text.replace(MENTION, (whole, name?: string) =>
      name && isOwn(name) ? folder + name : whole,
    );
    after.set(
      file.replace(/^internals(?=\/)/, folder),
      next === text ? content : Buffer.from(next),
    );
  }
  return after;
}
