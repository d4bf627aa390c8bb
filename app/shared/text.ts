import * as z from 'zod/mini';

// Spaces, what Unicode tells a font not to draw, and two symbols that are drawn as nothing.
const VISIBLE = /[^\p{White_Space}\p{Default_Ignorable_Code_Point}\p{Cf}\u2800\u{1D159}]/u;

/** Control characters and half surrogate pairs, which a database would refuse or alter. */
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\p{Cs}]/u;

/** Invisible characters are never removed: beside others, they shape emoji and Persian words. */
export const isBlank = (text: string) => !VISIBLE.test(text);

export const printable = z.refine<string>((text) => !UNPRINTABLE.test(text), 'invalid');

const tooLong = (input: string, maximum: number) =>
  ({ code: 'too_big', origin: 'string', maximum, input }) as const;

/** Counts characters. zod's own checks count UTF-16 units, of which an emoji has two. */
export function length({ min = 0, max }: { min?: number; max: number }) {
  const check = z.check<string>(({ value: input, issues }) => {
    const count = input.length > 2 * max ? Infinity : [...input].length;
    if (count < min) issues.push({ code: 'too_small', origin: 'string', minimum: min, input });
    if (count > max) issues.push(tooLong(input, max));
  });
  return Object.assign(check, { max });
}

/**
 * Refuses text that is far beyond the `length` among `checks`, and ends the checking there.
 * `normalize` and `new URL` can take many seconds over 200,000 characters.
 */
export function worthTidying(checks: z.core.$ZodCheck<string>[]) {
  const max = Math.min(...checks.map((check) => ('max' in check ? Number(check.max) : Infinity)));
  return z.check<string>(({ value, issues }) => {
    if (value.trim().length > 2 * max + 1000) issues.push(tooLong(value, max));
  });
}
