import { createMatchSelector, LOCATION_CHANGE, push, replace } from 'connected-react-router';
import { put, select, takeEvery } from 'typed-redux-saga';
import { selectPathname } from 'store/selectors';
import type { RootState } from 'store/types';

const ORDER_SAVED = 'orders/ORDER_SAVED';
export const orderSaved = (id: number) => ({ type: ORDER_SAVED, id }) as const;

const selectMatch = createMatchSelector<RootState, { id: string }>('/orders/:id');

export const selectOrderId = (state: RootState) => selectMatch(state)?.params.id;

function* showOrder({ id }: ReturnType<typeof orderSaved>) {
  yield* put(push(`/orders/${id}`));
}

function* redirect() {
  const pathname = yield* select(selectPathname);
  // With push, Back would return to the old URL, and be sent forward again.
  if (pathname === '/purchases') yield* put(replace('/orders'));
}

export default function* ordersSaga() {
  yield* takeEvery(ORDER_SAVED, showOrder);
  yield* takeEvery(LOCATION_CHANGE, redirect);
}
