import { LOCATION_CHANGE } from 'connected-react-router';
import { call, put, select, take } from 'typed-redux-saga';
import { setPageColours } from 'containers/Nav/actions';
import { selectPage } from './selectors';

function* waitToLeave(url: string) {
  while (true) {
    const page = yield* select(selectPage);
    if (page.url !== url) return;
    yield* take(LOCATION_CHANGE);
  }
}

export default function* followPageColours() {
  while (true) {
    const { route, url } = yield* select(selectPage);
    yield* put(setPageColours(route.colours));
    yield* call(waitToLeave, url);
  }
}
