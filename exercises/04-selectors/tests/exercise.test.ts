import { List } from 'immutable';
import { createTestStore } from 'testing/renderWithProviders';
import { addWord, initialState, reducer, selectMatches } from '../exercise';

const stateWith = (words) => createTestStore({ state: { words } }).store.getState();

it('1. the reducer adds a word at the end', () => {
  const one = reducer(initialState, addWord('saga'));
  expect(reducer(one, addWord('store')).words.toArray()).toEqual(['saga', 'store']);
});

it('2. the selector gives the very same list when only the note has changed', () => {
  const before = initialState.merge({ words: List(['saga', 'action']), prefix: 's' });
  const matches = selectMatches(stateWith(before));

  expect(matches.toArray()).toEqual(['saga']);
  expect(selectMatches(stateWith(before.set('note', 'Hello')))).toBe(matches);
});

it('2. its result function takes the words, then the prefix', () => {
  expect(selectMatches).toHaveProperty('resultFunc');
  expect(selectMatches.resultFunc(List(['saga', 'action']), 'a').toArray()).toEqual(['action']);
});
