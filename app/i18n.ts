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
