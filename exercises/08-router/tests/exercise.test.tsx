import { act } from '@testing-library/react';
import { createTestStore, renderWithProviders } from 'testing/renderWithProviders';
import injectSaga from 'utils/injectSaga';
import saga, { orderSaved, selectOrderId } from '../exercise';

const Orders = injectSaga({ key: 'orders', saga })(() => null);
const pathsIn = (history) => history.entries.map(({ pathname }) => pathname);

it('1. reads the id of an order, and of nothing else', () => {
  const idAt = (path) => selectOrderId(createTestStore({ path }).store.getState());
  expect(['/orders/7', '/users/7', '/orders'].map(idAt)).toEqual(['7', undefined, undefined]);
});

it('2. goes to the order that was saved', () => {
  const { store, history } = renderWithProviders(<Orders />, { path: '/new' });
  act(() => void store.dispatch(orderSaved(12)));

  expect(pathsIn(history)).toEqual(['/new', '/orders/12']);
});

it('3. redirects the old URL, and leaves no entry for it in the history', () => {
  const { history } = renderWithProviders(<Orders />);
  act(() => history.push('/help'));
  act(() => history.push('/purchases'));

  expect(pathsIn(history)).toEqual(['/', '/help', '/orders']);
});
