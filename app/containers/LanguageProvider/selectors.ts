import { sliceSelector } from 'store/selectors';
import type { RootState } from 'store/types';
import { KEY } from './constants';
import { initialState } from './state';

const selectLanguage = sliceSelector(KEY, initialState);

export const selectLocale = (state: RootState) => selectLanguage(state).locale;
export const selectMessages = (state: RootState) => selectLanguage(state).messages;
export const selectLocaleChange = (state: RootState) => selectLanguage(state).change;
