import { List, Record } from 'immutable';
import { createSelector } from 'reselect';
import { sliceSelector } from 'store/selectors';
import type { RootState } from 'store/types';

export const addWord = (word: string) => ({ type: 'words/ADD_WORD', word }) as const;

export const initialState = Record({ words: List<string>(), prefix: '', note: '' })();

export function reducer(state = initialState, action: ReturnType<typeof addWord>) {
  if (action.type !== 'words/ADD_WORD') return state;
  return state.set('words', state.words.push(action.word));
}

const selectSlice = sliceSelector('words', initialState);
const selectWords = (state: RootState) => selectSlice(state).words;
const selectPrefix = (state: RootState) => selectSlice(state).prefix;

export const selectMatches = createSelector([selectWords, selectPrefix], (words, prefix) =>
  words.filter((word) => word.startsWith(prefix)),
);
