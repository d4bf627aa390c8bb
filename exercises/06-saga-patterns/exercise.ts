import { call, put, takeEvery } from 'typed-redux-saga';
// given.ts also exports CLOSED.
import { getSuggestions, suggested, TYPED, type closed, type typed } from './given';

// This asks on every key, and shows whichever answer comes last. Mend it:
// 1. Ask only once the typing has paused for 300 ms.
// 2. Abort the request under way as soon as another key is pressed.
// 3. Do the same when the box is closed.

function* suggest(action: ReturnType<typeof typed | typeof closed>) {
  if (action.type !== TYPED) return;
  const words = yield* call(getSuggestions, action.text);
  yield* put(suggested(words));
}

export default function* suggestSaga() {
  yield* takeEvery(TYPED, suggest);
}
