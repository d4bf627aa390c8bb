/** The address as it reads: no invisible characters, no full-width letters, and in lower case. */
export const cleanEmail = (typed: string) =>
  typed
    .replace(/[\p{Default_Ignorable_Code_Point}\p{Cf}\u2800]/gu, '')
    .normalize('NFKC')
    .toLowerCase()
    // What is left of the capital that a Turkish keyboard starts with.
    .replaceAll('i\u0307', 'i')
    .normalize()
    .trim();

const WORD = "[\\p{L}\\p{M}\\p{N}!#$%&'*+/=?^_`{|}~-]+";
const LABEL = '[\\p{L}\\p{M}\\p{N}]+(-+[\\p{L}\\p{M}\\p{N}]+)*';
const EMAIL = new RegExp(`^${WORD}(\\.${WORD})*@${LABEL}(\\.${LABEL})+$`, 'u');

/** A Cyrillic "а" among Latin letters looks right, and cannot be typed again. */
const LOOK_ALIKE = /[a-z][\p{sc=Cyrillic}\p{sc=Greek}]|[\p{sc=Cyrillic}\p{sc=Greek}][a-z]/u;

export const isEmail = (text: string) => EMAIL.test(text) && !LOOK_ALIKE.test(text);
