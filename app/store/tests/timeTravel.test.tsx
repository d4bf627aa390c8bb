import { act } from '@testing-library/react';
import { push, replace } from 'connected-react-router';
import { createPath } from 'history';
import { renderWithProviders } from 'testing/renderWithProviders';
import { getInjector } from '../injection';
import { replaceState } from '../rootReducer';

describe('a jump to an earlier state', () => {
  it.each([
    ['push', push],
    ['replace', replace],
  ])('moves the address after a %s, with no new entry and no LOCATION_CHANGE', (_, navigate) => {
    const { store, history } = renderWithProviders(<p />, { path: '/start?a=1#b' });
    getInjector(store).injectReducer({ key: 'lastAction', reducer: (_state, { type }) => type });
    const earlier = store.getState();
    act(() => void store.dispatch(navigate('/later')));
    const entries = history.length;

    act(() => void store.dispatch(replaceState(earlier)));

    expect(createPath(history.location)).toBe('/start?a=1#b');
    expect(history).toHaveLength(entries);
    expect(store.getState().lastAction).toBe(replaceState(earlier).type);
  });
});
