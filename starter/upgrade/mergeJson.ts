import { isDeepStrictEqual as isSame } from 'node:util';
import isObject from '../../app/shared/isObject';

/** Merges key by key. `onClash` decides where both sides changed one value, and may throw. */
export default function mergeJson(
  [ours, base, theirs]: unknown[],
  onClash: (ours: unknown, theirs: unknown, keys: string[]) => unknown,
  keys: string[] = [],
): unknown {
  if (isSame(ours, base)) return theirs;
  if (isSame(theirs, base) || isSame(ours, theirs)) return ours;
  if (!isObject(ours) || !isObject(theirs)) return onClash(ours, theirs, keys);

  const sides = [ours, isObject(base) ? base : {}, theirs];
  const merged = Object.keys({ ...theirs, ...ours }).map(
    (key) =>
      [
        key,
        mergeJson(
          sides.map((side) => side[key]),
          onClash,
          [...keys, key],
        ),
      ] as const,
  );
  return Object.fromEntries(merged.filter(([, value]) => value !== undefined));
}
