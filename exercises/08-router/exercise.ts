import { push } from 'connected-react-router';
import { put, takeEvery } from 'typed-redux-saga';
import { selectPathname } from 'store/selectors';
import type { RootState } from 'store/types';

const ORDER_SAVED = 'orders/ORDER_SAVED';
export const orderSaved = (id: number) => ({ type: ORDER_SAVED, id }) as const;

// 1. This takes /users/7 for an order too. Match the pattern '/orders/:id' instead,
//    and give undefined for any other path.
export const selectOrderId = (state: RootState) => selectPathname(state).split('/')[2];

function* showOrder(_action: ReturnType<typeof orderSaved>) {
  // 2. Go to the page of the order that was saved, such as /orders/7.
  yield* put(push('/'));
}

export default function* ordersSaga() {
  yield* takeEvery(ORDER_SAVED, showOrder);
  // 3. Whenever the path becomes /purchases, send the user on to /orders. Back must still work.
}
