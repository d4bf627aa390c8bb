import * as z from 'zod/mini';

// Spaces, what Unicode tells a font not to draw, and two symbols that are drawn as nothing.
const VISIBLE = /[^\p{White_Space}\p{Default_Ignorable_Code_Point}\p{Cf}\u2800\u{1D159}]/u;

/** Control characters and half surrogate pairs, which a database would refuse or alter. */
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\p{Cs}]/u;

/** Invisible characters are never removed: beside others, they shape emoji and Persian words. */
export const isBlank = (text: string) => !VISIBLE.test(text);

export const printable = z.refine<string>((text) => !UNPRINTABLE.test(text), 'invalid');

/** Counts characters. zod's own checks count UTF-16 units, of which an emoji has two. */
export const length = ({ min = 0, max }: { min?: number; max: number }) =>
  z.check<string>(({ value: input, issues }) => {
    const count = input.length > 2 * max ? Infinity : [...input].length;
    if (count < min) issues.push({ code: 'too_small', origin: 'string', minimum: min, input });
    if (count > max) issues.push({ code: 'too_big', origin: 'string', maximum: max, input });
  });
