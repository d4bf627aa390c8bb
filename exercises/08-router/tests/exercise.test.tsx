import { act } from '@testing-library/react';
import { createTestStore, renderWithProviders } from 'testing/renderWithProviders';
import injectSaga from 'utils/injectSaga';
import { hint } from '../../tests/hint';
import saga, { orderSaved, selectOrderId } from '../exercise';

const Orders = injectSaga({ key: 'orders', saga })(() => null);
const pathsIn = (history) => history.entries.map(({ pathname }) => pathname);
const idAt = (path) => selectOrderId(createTestStore({ path }).store.getState());

it('1. reads the id of an order, and of nothing else', () => {
  hint('createMatchSelector gives you a match. The id is in its `params`.');
  expect(idAt('/orders/7')).toBe('7');

  hint("Use `createMatchSelector('/orders/:id')`. On other paths its match is null, so use `?.`.");
  expect(['/users/7', '/orders'].map(idAt)).toEqual([undefined, undefined]);
});

it('2. goes to the order that was saved', () => {
  hint("`push` only makes an action. Put it, with the action's id in the path.");
  const { store, history } = renderWithProviders(<Orders />, { path: '/new' });
  act(() => void store.dispatch(orderSaved(12)));
  expect(history.location.pathname).toBe('/orders/12');

  hint('Back should return to the form, so add an entry to the history with `push`.');
  expect(pathsIn(history)).toEqual(['/new', '/orders/12']);
});

it('3. redirects the old URL, and leaves no entry for it in the history', () => {
  hint('Watch for LOCATION_CHANGE, and go to /orders only if the path is exactly /purchases.');
  const { history } = renderWithProviders(<Orders />);
  act(() => history.push('/purchases-help'));
  expect(history.location.pathname).toBe('/purchases-help');
  act(() => history.push('/purchases'));
  expect(history.location.pathname).toBe('/orders');

  hint('Back would return to /purchases, and be sent forward again. Redirect with `replace`.');
  expect(pathsIn(history)).toEqual(['/', '/purchases-help', '/orders']);
});
