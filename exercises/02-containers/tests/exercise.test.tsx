import { screen } from '@testing-library/react';
import { renderWithProviders } from 'testing/renderWithProviders';
import injectReducer from 'utils/injectReducer';
import { BasketWithHooks, ConnectedBasket } from '../exercise';
import { Basket, reducer, selectTotal } from '../given';

async function expectToWork(Container) {
  const WithSlice = injectReducer({ key: 'basket', reducer })(Container);
  const { user, store } = renderWithProviders(<WithSlice />);
  expect(screen.getByRole('status')).toHaveTextContent('0 for €0');

  await user.dblClick(screen.getByRole('button'));
  expect(screen.getByRole('status')).toHaveTextContent('2 for €6');
  expect(selectTotal(store.getState())).toBe(6);
}

it('1. works with hooks', async () => {
  await expectToWork(BasketWithHooks);
});

it('2. works with connect', async () => {
  // connect notes here which component it has wrapped.
  expect(ConnectedBasket).toHaveProperty('WrappedComponent', Basket);
  await expectToWork(ConnectedBasket);
});
