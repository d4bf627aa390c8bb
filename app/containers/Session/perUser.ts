import type { Action } from 'redux';
import { call, cancel, fork, put, select, take, type SagaGenerator } from 'typed-redux-saga';
import { AUTHENTICATED, SESSION_LOADED, SIGNED_OUT } from './constants';
import { selectUser } from './selectors';

/** An expired session is no change: the same user may sign in again. */
function* userChange() {
  const owner = yield* select(selectUser);
  while (true) {
    const { type } = yield* take([AUTHENTICATED, SESSION_LOADED, SIGNED_OUT]);
    const user = yield* select(selectUser);
    if (type === SIGNED_OUT || (user && user.id !== owner?.id)) return;
  }
}

/**
 * For a slice that holds one user's data. When they sign out, or someone else signs in, this cancels
 * the saga's requests, dispatches `reset`, and starts the saga again.
 */
export default function* perUser(saga: () => SagaGenerator<void>, reset: Action) {
  while (true) {
    const task = yield* fork(saga);
    yield* call(userChange);
    yield* cancel(task);
    yield* put(reset);
  }
}
