import type { Task } from 'redux-saga';
import { call, cancel, fork, take, type SagaGenerator } from 'typed-redux-saga';

/** Like `call`, but hands `fn` a signal as its last argument, aborted when the saga is cancelled. */
export function* callAbortable<Args extends unknown[], Result>(
  fn: (...args: [...Args, AbortSignal]) => Promise<Result>,
  ...args: Args
) {
  const controller = new AbortController();
  // Not the `cancelled()` effect: a yield in this `finally` would let the caller's `yield*` run on.
  let wasCancelled = true;
  try {
    // The signature above has checked the arguments. `call` cannot, through a generic tuple.
    const result = yield* call(fn as (...all: unknown[]) => unknown, ...args, controller.signal);
    wasCancelled = false;
    return result as Result;
  } catch (error) {
    wasCancelled = false;
    throw error;
  } finally {
    if (wasCancelled) controller.abort();
  }
}

/**
 * Starts a watcher afresh on each action of `type`. That cancels its workers, and also what a
 * debounce or a throttle was still holding back.
 */
export function restartOn(type: string, watch: () => SagaGenerator<Task>) {
  return fork(function* restarter() {
    while (true) {
      const watcher = yield* watch();
      yield* take(type);
      yield* cancel(watcher);
    }
  });
}
