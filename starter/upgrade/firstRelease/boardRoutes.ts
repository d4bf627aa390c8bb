import mergeList from '../mergeList';

/** The end of the board's router, with what the user has added after its own routes. */
const ROUTER_END =
  /\.use\(\s*sessionRoutes\(query\),\s*linkRoutes\(query\)([^]*?);(?=\s*return \{ router)/;

/**
 * Merges server/board/index.ts. The first release had `query` there alone, so routes that needed the
 * database were added to the one line that has since changed. Nothing if more than that clashes.
 */
export function mergeBoardRoutes([ours = '', base = '', theirs = '']: readonly string[]) {
  const [, added] = ROUTER_END.exec(ours) ?? [];
  const [original = ''] = ROUTER_END.exec(base) ?? [];
  if (added === undefined) return undefined;

  const merged = mergeList([ours.replace(ROUTER_END, () => original), base, theirs]);
  return merged?.replace(/(?<=linkRoutes\(query\))\)/, () => added);
}
