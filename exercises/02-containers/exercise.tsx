// given.tsx also exports addItem, selectCount and selectTotal. Import what you need.
import { Basket } from './given';

// 1. Fill the three props from the store, with the hooks from 'store/hooks'.
export function BasketWithHooks() {
  return <Basket count={0} total={0} onAdd={() => {}} />;
}

// 2. Do the same with connect from 'react-redux' and createStructuredSelector from 'reselect'.
export const ConnectedBasket = Basket;
