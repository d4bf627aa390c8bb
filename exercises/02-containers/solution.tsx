import { connect } from 'react-redux';
import { createStructuredSelector } from 'reselect';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { addItem, Basket, selectCount, selectTotal } from './given';

export function BasketWithHooks() {
  const dispatch = useAppDispatch();
  const count = useAppSelector(selectCount);
  const total = useAppSelector(selectTotal);

  return <Basket count={count} total={total} onAdd={(price) => dispatch(addItem(price))} />;
}

const mapStateToProps = createStructuredSelector({ count: selectCount, total: selectTotal });
const mapDispatchToProps = { onAdd: addItem };

export const ConnectedBasket = connect(mapStateToProps, mapDispatchToProps)(Basket);
