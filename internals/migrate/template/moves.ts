import path from 'node:path';
import { isText, type Tree } from '../../trim/tree';

/** New places by old ones: paths without an extension, and the package `immutable`. */
export type Moves = Record<string, string>;

const QUOTED = /(?<=['"`])[\w./-]+(?=['"`?])/g;

export const stemOf = (file: string) => file.replace(/(\.d)?\.([cm]?[jt]sx?|json)$/, '');

/** What a string may mean in `file`: a relative import, an absolute one, or a path. */
const meaningsOf = (file: string, text: string) =>
  text.startsWith('.') ? [path.posix.join(file, '..', text)] : [`app/${text}`, text];

/** Every path that the file's strings may name, in imports and in the generators' templates. */
export const mentionsIn = (file: string, content: Buffer) =>
  isText(file) && !file.endsWith('.md')
    ? (content.toString().match(QUOTED) ?? []).flatMap((text) => meaningsOf(file, text))
    : [];

/** A component moves as a folder, and anything else as a file. */
const unitOf = (file: string) =>
  /^(app\/components|server)\/[^/.]+/.exec(file)?.[0] ?? stemOf(file);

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

/** The path after the moves. */
export function moved(moves: Moves, file: string) {
  const unit = unitOf(file);
  return Object.hasOwn(moves, unit) ? moves[unit] + file.slice(unit.length) : file;
}

function followMoves(moves: Moves, file: string, text: string) {
  return text.replace(QUOTED, (written, at: number) => {
    const isImport = /(from|import|require)[ (]+['"]$/.test(text.slice(Math.max(0, at - 12), at));
    // A single word is a module's name only in an import.
    if (!isImport && !written.includes('/')) return written;
    if (written === 'immutable') return moves.immutable ?? written;

    const target = meaningsOf(file, written).find((meaning) => moved(moves, meaning) !== meaning);
    if (!target) return written;
    const next = moved(moves, target);
    if (!written.startsWith('.')) return target === written ? next : next.slice('app/'.length);
    // Within a folder that moves as a whole, nothing changes.
    if (unitOf(target) === unitOf(file)) return written;
    return path.posix.relative(path.posix.dirname(file), next).replace(/^(?!\.)/, './');
  });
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
