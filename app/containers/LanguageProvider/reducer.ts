import { Record } from 'immutable';
import { DEFAULT_LOCALE } from 'i18n';
import { sliceSelector } from 'store/selectors';
import type { ActionOf, RootState } from 'store/types';
import type * as actions from './actions';
import { CHANGE_LOCALE, KEY, LOCALE_FAILED, LOCALE_LOADED } from './actions';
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

export default function languageReducer(state = initialState, action: ActionOf<typeof actions>) {
  switch (action.type) {
    case CHANGE_LOCALE:
      return state.set('change', { status: 'loading', locale: action.locale });
    case LOCALE_LOADED:
      return state.merge({ locale: action.locale, messages: action.messages, change: null });
    case LOCALE_FAILED:
      return state.set('change', { status: 'failed', locale: action.locale });
    default:
      return state;
  }
}

const selectLanguage = sliceSelector(KEY, initialState);

export const selectLocale = (state: RootState) => selectLanguage(state).locale;
export const selectMessages = (state: RootState) => selectLanguage(state).messages;
export const selectLocaleChange = (state: RootState) => selectLanguage(state).change;
