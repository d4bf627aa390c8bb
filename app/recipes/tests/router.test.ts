import { createMatchSelector, getLocation } from 'connected-react-router';
import { selectQuery } from 'store/selectors';
import { createTestStore } from 'testing/renderWithProviders';

const stateAt = (path) => createTestStore({ path }).store.getState();

it('getLocation gives the URL in parts', () => {
  const state = stateAt('/topics/redux?q=first+steps#top');

  expect(getLocation(state)).toMatchObject({
    pathname: '/topics/redux',
    search: '?q=first+steps',
    hash: '#top',
  });
  expect(selectQuery(state).get('q')).toBe('first steps');
});

it('createMatchSelector compares the path with a pattern', () => {
  const selectMatch = createMatchSelector('/topics/:topic');

  expect(selectMatch(stateAt('/topics/redux')).params.topic).toBe('redux');
  expect(selectMatch(stateAt('/features'))).toBeNull();
});
