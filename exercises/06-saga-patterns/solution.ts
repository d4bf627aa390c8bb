import { delay, put, takeLatest } from 'typed-redux-saga';
import { callAbortable } from 'utils/effects';
import { CLOSED, getSuggestions, suggested, TYPED, type closed, type typed } from './given';

function* suggest(action: ReturnType<typeof typed | typeof closed>) {
  if (action.type !== TYPED) return;
  // The next key cancels this worker while it waits here, which makes a debounce.
  yield* delay(300);
  const words = yield* callAbortable(getSuggestions, action.text);
  yield* put(suggested(words));
}

export default function* suggestSaga() {
  yield* takeLatest([TYPED, CLOSED], suggest);
}
