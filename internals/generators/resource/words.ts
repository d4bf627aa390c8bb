import { upperFirst, wordsOf } from '../names';

/** Accents stay in labels, and out of code. */
export const plainWords = (text: string) =>
  wordsOf(text.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('ß', 'ss'));

/** For the middle of a sentence: `line item`, but `API key`. */
export const toLabel = (words: string[]) =>
  words
    .map((word) => (word.length > 1 && word === word.toUpperCase() ? word : word.toLowerCase()))
    .join(' ')
    .normalize('NFC');

/** Never two capitals in a row, which would not survive the way to snake_case and back. */
export const strictCamelCase = (words: string[]) =>
  words
    .map((word, index) => (index === 0 ? word.toLowerCase() : upperFirst(word.toLowerCase())))
    .join('')
    .replace(/[A-Z]{2,}/g, (capitals) => upperFirst(capitals.toLowerCase()));

export const snakeCase = (camel: string) => camel.replace(/[A-Z]/g, '_$&').toLowerCase();
