import { groupOf, hashFile, hashWord, stemOf, tokensByLine } from './fingerprint';
// Hashes only: nothing of the boilerplate's text.
import recorded from './stock.json';

const stock: Record<'files' | 'words', Record<string, string | undefined>> = recorded;

export const isStockName = (name: string) => Object.hasOwn(stock.files, stemOf(name));

export const isUnedited = (name: string, text: string) =>
  isStockName(name) && Boolean(stock.files[stemOf(name)]?.includes(hashFile(text)));

/** The lines with a word that no release has in this file. */
export function findOwnLines(name: string, text: string, group = groupOf(name)) {
  const known = new Set(stock.words[group]?.split(' '));
  return tokensByLine(text).flatMap((tokens, index) =>
    tokens.some((token) => /[\p{L}\d]/u.test(token) && !known.has(hashWord(token)))
      ? index + 1
      : [],
  );
}
