import { Record as ImmutableRecord } from 'immutable';

const MAX_LENGTH = 60;

// Windows cannot make a folder with one of these names.
const DEVICES = /^(con|prn|aux|nul|com\d|lpt\d)$/i;
// The templates, or the code they compile to, need these for themselves.
const IN_USE =
  /^(Button|Feature|FormattedMessage|Infinity|NaN|Object|Page|Promise|Props|ReactNode|Symbol)$/;

export const upperFirst = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

/** `user profile`, `user-profile` and `userProfile` are the same two words. */
export const wordsOf = (text: string) =>
  text
    .replace(/([\p{Ll}\d])(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll})/gu, '$1$3 $2$4')
    .split(/[\s_-]+/)
    .filter(Boolean);

export const camelCase = (text: string) =>
  wordsOf(text)
    .map((word, index) => (index === 0 ? word.toLowerCase() : upperFirst(word)))
    .join('');

export const constantCase = (text: string) => wordsOf(text).join('_').toUpperCase();

export interface Names {
  /** `UserProfile`: the component and its folder. */
  pascal: string;
  /** `userProfile`: the slice's key and the class name. */
  camel: string;
  /** `user-profile`: the default path. */
  kebab: string;
  /** `User profile`: what people read. */
  title: string;
}

export function toNames(typed: string): Names {
  const refuse = (reason: string) => new Error(`"${typed}" cannot be a name: ${reason}.`);
  if (typed.length > MAX_LENGTH) throw new Error(`A name has at most ${MAX_LENGTH} characters.`);

  // Accents stay in the title, and out of file names and addresses.
  const plain = wordsOf(typed.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('ß', 'ss'));
  const pascal = plain.map(upperFirst).join('');
  if (!/^[A-Z][A-Za-z\d]*$/.test(pascal)) {
    throw refuse('start with a letter, and use only Latin letters, digits, spaces, - and _');
  }
  if (DEVICES.test(pascal)) throw refuse('Windows reserves it');
  if (IN_USE.test(pascal)) throw refuse(`the generated code needs ${pascal} for something else`);

  const spoken = wordsOf(typed.normalize('NFC')).map((word) =>
    word === word.toUpperCase() ? word : word.toLowerCase(),
  );
  return {
    pascal,
    camel: camelCase(pascal),
    kebab: plain.join('-').toLowerCase(),
    title: upperFirst(spoken.join(' ')),
  };
}

/** Whether an Immutable Record needs this name for itself, as it does `size` and `get`. */
export const isReservedByRecord = (name: string) =>
  name === 'size' || name in ImmutableRecord({})();
