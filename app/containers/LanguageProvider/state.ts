import { Record } from 'immutable';
import { DEFAULT_LOCALE } from 'i18n';
import type { Catalogue } from './catalogues';

interface LanguageState {
  locale: string;
  messages: Catalogue;
  /** A switch to another locale that has not happened, or not yet. */
  change: { status: 'loading' | 'failed'; locale: string } | null;
}

export const initialState = Record<LanguageState>({
  locale: DEFAULT_LOCALE,
  messages: {},
  change: null,
})();
