import { LOCATION_CHANGE, type LocationChangeAction } from 'connected-react-router';
import { call, fork, put, select, take, takeEvery } from 'typed-redux-saga';
import { selectPage } from 'routes';
import { applyUISnapshot, closeNav, openNav, setPageColours, takeUISnapshot } from './actions';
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

function* waitToLeave(url: string) {
  while (true) {
    const page = yield* select(selectPage);
    if (page.url !== url) return;
    yield* take(LOCATION_CHANGE);
  }
}

function* followPageColours() {
  while (true) {
    const { route, url } = yield* select(selectPage);
    yield* put(setPageColours(route.colours));
    yield* call(waitToLeave, url);
  }
}

export default function* navSaga() {
  yield* takeEvery(TOGGLE_NAV, toggle);
  yield* takeEvery(LOCATION_CHANGE, closeOnNavigation);
  yield* fork(followPageColours);
}
