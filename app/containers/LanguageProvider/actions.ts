import type { Catalogue } from './catalogues';

export const KEY = 'language';

export const RESTORE_LOCALE = 'language/RESTORE_LOCALE';
export const CHANGE_LOCALE = 'language/CHANGE_LOCALE';
export const LOCALE_LOADED = 'language/LOCALE_LOADED';
export const LOCALE_FAILED = 'language/LOCALE_FAILED';

/** Picks the locale that the user chose earlier, or else the browser's. */
export const restoreLocale = () => ({ type: RESTORE_LOCALE }) as const;

export const changeLocale = (locale: string) => ({ type: CHANGE_LOCALE, locale }) as const;

export const localeLoaded = (locale: string, messages: Catalogue) =>
  ({ type: LOCALE_LOADED, locale, messages }) as const;

export const localeFailed = (locale: string) => ({ type: LOCALE_FAILED, locale }) as const;
