import { onLocationChanged } from 'connected-react-router';
import { parsePath } from 'history';
import { createTestStore } from 'testing/renderWithProviders';
import * as selectors from '../selectors';

const stateAt = (path) => createTestStore({ path }).store.getState();

describe('router selectors', () => {
  it('give the parts of the address', () => {
    const state = stateAt('/a/b?c=d#e');

    expect(selectors.selectLocation(state).pathname).toBe('/a/b');
    expect(selectors.selectSearch(state)).toBe('?c=d');
    expect(selectors.selectHash(state)).toBe('#e');
    expect(selectors.selectAction(state)).toBe('POP');
  });

  it('decode the query, whatever it holds', () => {
    const query = selectors.selectQuery(stateAt('/?q=a%26b+c&sum=1=1&bad=%'));
    expect(query.toObject()).toEqual({ q: 'a&b c', sum: '1=1', bad: '%' });
  });

  it('keep the same match until the path changes', () => {
    const { store } = createTestStore({ path: '/topics/react' });
    const selectMatch = selectors.makeSelectMatch('/topics/:topic');
    const goTo = (path) => store.dispatch(onLocationChanged(parsePath(path), 'PUSH'));
    const match = selectMatch(store.getState());
    expect(match.params).toEqual({ topic: 'react' });

    goTo('/topics/react?page=2');
    expect(selectMatch(store.getState())).toBe(match);
    goTo('/elsewhere');
    expect(selectMatch(store.getState())).toBeNull();
  });
});
