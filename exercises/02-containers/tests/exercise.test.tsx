import { act, screen } from '@testing-library/react';
import { renderWithProviders } from 'testing/renderWithProviders';
import injectReducer from 'utils/injectReducer';
import { hint } from '../../tests/hint';
import { BasketWithHooks, ConnectedBasket } from '../exercise';
import { addItem, Basket, reducer, selectCount } from '../given';

async function expectToWork(Container, howToAdd) {
  hint('`count` must come from selectCount, and `total` from selectTotal.');
  const WithSlice = injectReducer({ key: 'basket', reducer })(Container);
  const { user, store } = renderWithProviders(<WithSlice />);
  act(() => void store.dispatch(addItem(5)));
  expect(screen.getByRole('status').textContent).toBe('1 for €5');

  hint(howToAdd);
  await user.click(screen.getByRole('button', { name: 'Add a coffee' }));
  expect(selectCount(store.getState())).toBe(2);

  hint('Basket calls `onAdd` with the price of each item. Pass that price on to `addItem`.');
  await user.click(screen.getByRole('button', { name: 'Add a cake' }));
  expect(screen.getByRole('status').textContent).toBe('3 for €12');
}

it('1. works with hooks', async () => {
  await expectToWork(
    BasketWithHooks,
    '`onAdd` gets a price. `addItem(price)` only makes an action, which you must then dispatch.',
  );
});

it('2. works with connect', async () => {
  hint('Wrap Basket itself: `connect(mapStateToProps, mapDispatchToProps)(Basket)`.');
  // connect notes here which component it has wrapped.
  expect(ConnectedBasket.WrappedComponent).toBe(Basket);

  await expectToWork(
    ConnectedBasket,
    'Each key of mapDispatchToProps becomes a prop, and Basket calls the prop `onAdd`.',
  );
});
