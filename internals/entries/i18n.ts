import type * as Entry from '../../app/i18n';
import { loadEntry } from '.';

export type { Locale } from '../../app/i18n';
export const { DEFAULT_LOCALE, locales } = loadEntry<typeof Entry>('app/i18n.ts');
