import { applyMiddleware, legacy_createStore as createStore } from 'redux';
import { checkNotes, MAX_LENGTH, noteRefused, postNote } from '../intercept';

it.each([
  ['trims a note', postNote(' Hello '), postNote('Hello')],
  ['refuses a long note', postNote('x'.repeat(MAX_LENGTH + 1)), noteRefused()],
  ['leaves other actions alone', { type: 'other' }, { type: 'other' }],
])('%s before the reducer sees it', (_, sent, received) => {
  const store = createStore((seen = [], action) => [...seen, action], applyMiddleware(checkNotes));
  store.dispatch(sent);
  expect(store.getState().slice(1)).toEqual([received]);
});
