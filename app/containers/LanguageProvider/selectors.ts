import { sliceSelector } from 'store/sliceSelector';
import type { RootState } from 'store/types';
import { KEY } from './constants';
import { initialState } from './reducer';

const selectLanguage = sliceSelector(KEY, initialState);

export const selectLocale = (state: RootState) => selectLanguage(state).locale;
export const selectMessages = (state: RootState) => selectLanguage(state).messages;
export const selectLocaleChange = (state: RootState) => selectLanguage(state).change;
