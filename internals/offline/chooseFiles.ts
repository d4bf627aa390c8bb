const MEGABYTE = 1_000_000;
const FILE_LIMIT = 2 * MEGABYTE;
const TOTAL_LIMIT = 10 * MEGABYTE;

interface SizedFile {
  name: string;
  size: number;
}

/** What every visitor downloads for offline use besides scripts and styles: the smallest first. */
export function chooseFiles(files: readonly SizedFile[]) {
  const bySize = files.toSorted((a, b) => a.size - b.size);
  let total = 0;
  const stored = bySize.filter(({ size }) => size <= FILE_LIMIT && (total += size) <= TOTAL_LIMIT);
  return { stored, leftOut: bySize.slice(stored.length).reverse() };
}

export const describeLeftOut = (files: readonly SizedFile[]) =>
  [
    `Not stored for offline use (the limit is ${FILE_LIMIT / MEGABYTE} MB a file, and ${TOTAL_LIMIT / MEGABYTE} MB in all):`,
    ...files.map(({ name, size }) => `  ${name} (${(size / MEGABYTE).toFixed(1)} MB)`),
  ].join('\n');
