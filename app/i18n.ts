// Relative, because the build and the generators read this file too.
import { negotiate } from './shared/locales';
import { readPreference } from './utils/preferences';

export { fallbackChain, negotiate } from './shared/locales';

export interface Locale {
  /** A BCP 47 tag, and the name of its file in `translations/`. */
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

/** The locale that the user chose earlier, and then the browser's languages. */
export const preferredTags = () => [readPreference(PREFERENCE) ?? '', ...navigator.languages];

export function preferredLocale() {
  return negotiate(preferredTags(), locales)?.code ?? DEFAULT_LOCALE;
}
