/** A measurement beside its baseline, both taken in the same run. */
export interface Figure {
  name: string;
  unit: string;
  measured: number;
  baseline: { name: string; value: number };
  /** The bound on `measured / baseline.value`. */
  target: { atMost: number } | { atLeast: number };
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}
