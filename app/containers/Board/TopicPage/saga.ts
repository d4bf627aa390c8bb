import { push } from 'connected-react-router';
import { put, select, takeEvery, takeLatest } from 'typed-redux-saga';
import callApi from 'containers/Session/callApi';
import { signInLocation } from 'containers/Session/signInLocation';
import { selectLocation } from 'store/selectors';
import type { linkSaved } from '../AddLink/actions';
import { LINK_SAVED } from '../AddLink/constants';
import * as endpoints from '../api';
import {
  deleteFailed,
  linkDeleted,
  linksFailed,
  linksLoaded,
  loadLinks,
  type deleteLink,
} from './actions';
import { DELETE_LINK, LOAD_LINKS } from './constants';
import { selectIsRefreshing } from './selectors';

function* fetchLinks({ slug, before }: ReturnType<typeof loadLinks>) {
  const result = yield* callApi(endpoints.getLinks(slug, before));
  yield* put(result.ok ? linksLoaded(result.answer) : linksFailed(result.failure));
}

/** A first page that was read before the link was saved would take it off the screen again. */
function* restartRefresh({ slug }: ReturnType<typeof linkSaved>) {
  if (yield* select(selectIsRefreshing, slug)) yield* put(loadLinks(slug));
}

function* removeLink({ id }: ReturnType<typeof deleteLink>) {
  const result = yield* callApi(endpoints.deleteLink(id));
  if (result.ok || result.failure.code === 'link_not_found') {
    yield* put(linkDeleted(id));
    return;
  }
  yield* put(deleteFailed(id, result.failure));
  if (result.failure.code === 'unauthenticated') {
    const location = yield* select(selectLocation);
    yield* put(push(signInLocation(location)));
  }
}

export default function* linksSaga() {
  yield* takeLatest(LOAD_LINKS, fetchLinks);
  yield* takeEvery(LINK_SAVED, restartRefresh);
  yield* takeEvery(DELETE_LINK, removeLink);
}
