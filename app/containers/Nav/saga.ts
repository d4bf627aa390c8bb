import { LOCATION_CHANGE, type LocationChangeAction } from 'connected-react-router';
import { call, put, select, takeEvery } from 'typed-redux-saga';
import { applyUISnapshot, closeNav, openNav, takeUISnapshot } from './actions';
import { TOGGLE_NAV } from './constants';
import { selectNavIsOpen } from './selectors';

function* open() {
  yield* put(takeUISnapshot());
  yield* put(openNav());
}

function* close() {
  yield* put(closeNav());
  yield* put(applyUISnapshot());
}

export function* toggle() {
  const isOpen = yield* select(selectNavIsOpen);
  yield* call(isOpen ? close : open);
}

function* closeOnNavigation({ payload }: LocationChangeAction) {
  const isOpen = yield* select(selectNavIsOpen);
  // A replace is a page tidying its own address, not the user going somewhere.
  if (isOpen && payload.action !== 'REPLACE') yield* call(close);
}

export default function* navSaga() {
  yield* takeEvery(TOGGLE_NAV, toggle);
  yield* takeEvery(LOCATION_CHANGE, closeOnNavigation);
}
