const PROBLEMS = [
  'required',
  'invalid',
  'too_short',
  'too_long',
  'too_small',
  'too_large',
  'not_whole',
  'too_precise',
  'wrong',
  'short_year',
  'taken',
  'unknown',
  'guessable',
  'same_as_email',
] as const;

/** What can be wrong with a field. The server sends these, and the page words them. */
export type Problem = (typeof PROBLEMS)[number];

/** By the field's name. */
export type Problems = Partial<Record<string, Problem>>;

export const isProblem = (value: unknown): value is Problem =>
  PROBLEMS.some((problem) => problem === value);
