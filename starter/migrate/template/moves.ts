import {
  followMoves,
  meaningsOf,
  moved,
  QUOTED,
  stemOf,
  unitOf,
  type Moves,
} from '../../../internals/migrated/moves';
import { isText, type Tree } from '../../../internals/trim/tree';

/** Every path that the file's strings may name, in imports and in the generators' templates. */
export const mentionsIn = (file: string, content: Buffer) =>
  isText(file) && !file.endsWith('.md')
    ? (content.toString().match(QUOTED) ?? []).flatMap((text) => meaningsOf(file, text))
    : [];

/** The app's files keep their names, so Bedplate's give way. */
export function findMoves(ours: Tree, theirs: Iterable<string>): Moves {
  // A folder of the server can hold files of both. Some file systems ignore case.
  const namesOf = (file: string) =>
    [
      stemOf(file),
      stemOf(file).replace(/\/index$/, ''),
      ...(file.startsWith('app/') ? [unitOf(file)] : []),
    ].map((name) => name.toLowerCase());
  const taken = new Set([...theirs].flatMap(namesOf));
  const clashing = [...ours.keys()]
    .filter((file) => /^(app|server)\//.test(file) && namesOf(file).some((name) => taken.has(name)))
    .map(unitOf);
  return Object.fromEntries(
    clashing.map((unit) => [unit, unit.replace(/(?<=\/[^/.]+)(?=[^/\w][^/]*$|$)/, 'Bedplate')]),
  );
}

/** Returns the new tree, and the files whose text had to follow. */
export function applyMoves(before: Tree, moves: Moves) {
  const tree: Tree = new Map();
  const rewritten: string[] = [];
  for (const [file, content] of before) {
    const text = /\.([cm]?[jt]sx?|css)$/.test(file) ? content.toString() : '';
    const next = followMoves(moves, file, text);
    tree.set(moved(moves, file), next === text ? content : Buffer.from(next));
    if (next !== text) rewritten.push(moved(moves, file));
  }
  return { tree, rewritten };
}
