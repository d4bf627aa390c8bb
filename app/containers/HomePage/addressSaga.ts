import { LOCATION_CHANGE, push, replace } from 'connected-react-router';
import { call, debounce, put, select, takeEvery } from 'typed-redux-saga';
import { selectPathname, selectSearch } from 'store/selectors';
import { filterOpened, userOpened, type changeView } from './actions';
import { changeAddress, type Address } from './address';
import { CHANGE_FILTER, CHANGE_VIEW, FILTER_DELAY_MS } from './constants';
import { selectAddress, selectFilter, selectShownUser } from './selectors';

/** A new user gets a history entry. The last user's filters would only hide this one's list. */
export function* pushUser(user: string) {
  const search = changeAddress(yield* select(selectSearch), { user, q: '', language: '' });
  yield* put(push({ search }));
}

/** Filters and sorting share their user's history entry, so that Back goes to the user before. */
function* replaceView(view: Partial<Address>) {
  const current = yield* select(selectSearch);
  const search = changeAddress(current, { q: yield* select(selectFilter), ...view });
  if (search !== current) yield* put(replace({ search }));
}

function* chooseView({ view }: ReturnType<typeof changeView>) {
  yield* call(replaceView, view);
}

function* publishFilter() {
  yield* call(replaceView, {});
}

function* openFilter() {
  const { q } = yield* select(selectAddress);
  if (q !== (yield* select(selectFilter))) yield* put(filterOpened(q));
}

function* followAddress(ownPath: string) {
  // The next page's address arrives just before this page unmounts.
  if ((yield* select(selectPathname)) !== ownPath) return;

  const { user } = yield* select(selectAddress);
  if (user !== (yield* select(selectShownUser))) yield* put(userOpened(user));
  yield* call(openFilter);
}

/** Keeps the address and the page in step, in both directions. */
export default function* addressSaga() {
  const ownPath = yield* select(selectPathname);
  yield* takeEvery(LOCATION_CHANGE, followAddress, ownPath);
  yield* takeEvery(CHANGE_VIEW, chooseView);
  yield* debounce(FILTER_DELAY_MS, CHANGE_FILTER, publishFilter);

  // The address that the page opened with arrived before these watchers did.
  const { user } = yield* select(selectAddress);
  yield* put(userOpened(user));
  yield* call(openFilter);
}
