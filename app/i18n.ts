// Relative, because the server chooses a locale with this file too.
import { readPreference } from './utils/preferences';

export interface Locale {
  /** A BCP 47 tag, and the name of its catalogue in `translations/`. */
  code: string;
  /** The language's own name for itself. */
  name: string;
  dir: 'ltr' | 'rtl';
}

/** The language of each `defaultMessage`. It ships inside the code, and every other falls back to it. */
export const DEFAULT_LOCALE = 'en';

export const locales: readonly Locale[] = [
  { code: 'en', name: 'English', dir: 'ltr' },
  { code: 'de', name: 'Deutsch', dir: 'ltr' },
];

export const PREFERENCE = 'locale';

/** The locales that can stand in for `tag`, closest first: for pt-BR, pt-BR and then pt. */
export function fallbackChain<Entry extends { code: string }>(
  tag: string,
  offered: readonly Entry[],
) {
  const wanted = `${tag.toLowerCase()}-`;
  return offered
    .filter(({ code }) => wanted.startsWith(`${code.toLowerCase()}-`))
    .sort((a, b) => b.code.length - a.code.length);
}

const languageOf = (tag: string) => tag.toLowerCase().split('-')[0];

/** The best locale for the first of `tags` whose language is on offer at all. */
export function negotiate<Entry extends { code: string }>(
  tags: readonly string[],
  offered: readonly Entry[],
) {
  for (const tag of tags) {
    const match =
      fallbackChain(tag, offered)[0] ??
      offered.find(({ code }) => languageOf(code) === languageOf(tag));
    if (match) return match;
  }
  return undefined;
}

/** The locale that the user chose earlier, or else the browser's. */
export function preferredLocale() {
  const tags = [readPreference(PREFERENCE) ?? '', ...navigator.languages];
  return negotiate(tags, locales)?.code ?? DEFAULT_LOCALE;
}
