import { createMatchSelector, LOCATION_CHANGE } from 'connected-react-router';
import { call, put, select, takeEvery } from 'typed-redux-saga';
import { selectQuery } from 'store/selectors';
import { search } from './actions';

const selectMatch = createMatchSelector('/my-repos');

function* searchForUrl() {
  // Leaving the page changes the location too, and needs no search.
  if (!(yield* select(selectMatch))) return;
  const query = yield* select(selectQuery);
  yield* put(search(query.get('user', 'octocat')));
}

export default function* urlSaga() {
  yield* takeEvery(LOCATION_CHANGE, searchForUrl);
  yield* call(searchForUrl);
}
