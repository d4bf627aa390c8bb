import { List, Record } from 'immutable';
import { createTestStore } from 'testing/renderWithProviders';
import { hint } from '../../tests/hint';
import { addWord, initialState, reducer, selectMatches } from '../exercise';

const stateWith = (words) => createTestStore({ state: { words } }).store.getState();

it('1. the reducer adds a word at the end', () => {
  hint('A reducer returns the whole slice. Put the new list into it with `state.set`.');
  const one = reducer(initialState, addWord('saga'));
  expect(Record.isRecord(one)).toBe(true);

  hint('`push` and `set` change nothing. Each returns a new value, which you must use.');
  expect(one.words.toArray()).toEqual(['saga']);

  hint('Keep the words that are there, and add the new one after them with `push`.');
  expect(reducer(one, addWord('store')).words.toArray()).toEqual(['saga', 'store']);

  hint('The other fields must survive. Start from `state`, not from `initialState`.');
  expect(reducer(one.set('note', 'Hello'), addWord('store')).note).toBe('Hello');
});

it('2. the selector gives the very same list when only the note has changed', () => {
  hint('The selector must still return the words that start with the prefix.');
  const before = initialState.merge({ words: List(['saga', 'action']), prefix: 's' });
  const matches = selectMatches(stateWith(before));
  expect(matches.toArray()).toEqual(['saga']);

  hint('Call createSelector once, outside any function. A selector remembers only its own calls.');
  expect(selectMatches(stateWith(before))).toBe(matches);

  hint('The slice changes with the note. Use selectWords and selectPrefix as the inputs.');
  expect(selectMatches(stateWith(before.set('note', 'Hello')))).toBe(matches);
});

it('2. its result function takes the words, then the prefix', () => {
  hint('Give createSelector two inputs, in this order: `[selectWords, selectPrefix]`.');
  expect(selectMatches).toHaveProperty('resultFunc');
  expect(selectMatches.resultFunc(List(['saga', 'action']), 'a').toArray()).toEqual(['action']);
});
