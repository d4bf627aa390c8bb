export const KEY = 'language';

export const RESTORE_LOCALE = 'language/RESTORE_LOCALE';
export const CHANGE_LOCALE = 'language/CHANGE_LOCALE';
export const LOCALE_LOADED = 'language/LOCALE_LOADED';
export const LOCALE_FAILED = 'language/LOCALE_FAILED';
