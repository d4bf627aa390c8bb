// In a migrated app, a module of Bedplate's gives way to one of the app's that has its name.
import path from 'node:path';

/** New places by old ones: paths without an extension, and the packages `immutable` and `downshift`. */
export type Moves = Record<string, string>;

export const QUOTED = /(?<=['"`])[\w./-]+(?=['"`?])/g;

export const stemOf = (file: string) => file.replace(/(\.d)?\.([cm]?[jt]sx?|json)$/, '');

/** What a string may mean in `file`: a relative import, an absolute one, or a path. */
export const meaningsOf = (file: string, text: string) =>
  text.startsWith('.') ? [path.posix.join(file, '..', text)] : [`app/${text}`, text];

/** A component moves as a folder, and anything else as a file. */
export const unitOf = (file: string) =>
  /^(app\/components|server)\/[^/.]+/.exec(file)?.[0] ?? stemOf(file);

/** The path after the moves. */
export function moved(moves: Moves, file: string) {
  const unit = unitOf(file);
  return Object.hasOwn(moves, unit) ? moves[unit] + file.slice(unit.length) : file;
}

/** How `file` has to write an import or a path after the moves. */
export function movedName(moves: Moves, file: string, written: string) {
  if (written === 'immutable' || written === 'downshift') return moves[written] ?? written;

  const target = meaningsOf(file, written).find((meaning) => moved(moves, meaning) !== meaning);
  if (!target) return written;
  const next = moved(moves, target);
  if (!written.startsWith('.')) return target === written ? next : next.slice('app/'.length);
  // Within a folder that moves as a whole, nothing changes.
  if (unitOf(target) === unitOf(file)) return written;
  return path.posix.relative(path.posix.dirname(file), next).replace(/^(?!\.)/, './');
}

/** Code that was written for Bedplate's usual names, with the names that this app has for them. */
export function followMoves(moves: Moves, file: string, code: string) {
  return code.replace(QUOTED, (written, at: number) => {
    const isImport = /(from|import|require)[ (]+['"]$/.test(code.slice(Math.max(0, at - 12), at));
    // A single word is a module's name only in an import.
    return isImport || written.includes('/') ? movedName(moves, file, written) : written;
  });
}
