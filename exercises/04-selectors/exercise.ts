import { List, Record } from 'immutable';
import { sliceSelector } from 'store/selectors';
import type { RootState } from 'store/types';

export const addWord = (word: string) => ({ type: 'words/ADD_WORD', word }) as const;

export const initialState = Record({ words: List<string>(), prefix: '', note: '' })();

export function reducer(state = initialState, action: ReturnType<typeof addWord>) {
  if (action.type !== 'words/ADD_WORD') return state;
  // 1. The word never arrives. Why not?
  state.words.push(action.word);
  return state;
}

const selectSlice = sliceSelector('words', initialState);
const selectWords = (state: RootState) => selectSlice(state).words;
const selectPrefix = (state: RootState) => selectSlice(state).prefix;

// 2. This makes a new list on every call. Memoise it, with createSelector from 'reselect'.
//    Its inputs are the words, then the prefix.
export const selectMatches = (state: RootState) =>
  selectWords(state).filter((word) => word.startsWith(selectPrefix(state)));
