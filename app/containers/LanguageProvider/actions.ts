import type { Catalogue } from './catalogues';
import { CHANGE_LOCALE, LOCALE_FAILED, LOCALE_LOADED, RESTORE_LOCALE } from './constants';

export * from './constants';

/** Picks the locale that the user chose earlier, or else the browser's. */
export const restoreLocale = () => ({ type: RESTORE_LOCALE }) as const;

export const changeLocale = (locale: string) => ({ type: CHANGE_LOCALE, locale }) as const;

export const localeLoaded = (locale: string, messages: Catalogue) =>
  ({ type: LOCALE_LOADED, locale, messages }) as const;

export const localeFailed = (locale: string) => ({ type: LOCALE_FAILED, locale }) as const;
