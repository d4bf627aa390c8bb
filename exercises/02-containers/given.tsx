import { Record } from 'immutable';
import Button from 'components/Button';
import { sliceSelector } from 'store/selectors';
import type { RootState } from 'store/types';

export const addItem = (price: number) => ({ type: 'basket/ADD_ITEM', price }) as const;

const initialState = Record({ count: 0, total: 0 })();

export function reducer(state = initialState, action: ReturnType<typeof addItem>) {
  if (action.type !== 'basket/ADD_ITEM') return state;
  return state.merge({ count: state.count + 1, total: state.total + action.price });
}

const selectBasket = sliceSelector('basket', initialState);
export const selectCount = (state: RootState) => selectBasket(state).count;
export const selectTotal = (state: RootState) => selectBasket(state).total;

interface Props {
  count: number;
  total: number;
  onAdd: (price: number) => void;
}

export function Basket({ count, total, onAdd }: Props) {
  return (
    <>
      <Button onClick={() => onAdd(3)}>Add a coffee</Button>
      <Button onClick={() => onAdd(4)}>Add a cake</Button>
      <output>
        {count} for €{total}
      </output>
    </>
  );
}
