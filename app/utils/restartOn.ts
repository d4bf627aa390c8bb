import type { Task } from 'redux-saga';
import { cancel, fork, take, type SagaGenerator } from 'typed-redux-saga';

/**
 * Starts a watcher afresh on each action of `type`. That cancels its workers, and also what a
 * debounce or a throttle was still holding back.
 */
export default function restartOn(type: string, watch: () => SagaGenerator<Task>) {
  return fork(function* restarter() {
    while (true) {
      const watcher = yield* watch();
      yield* take(type);
      yield* cancel(watcher);
    }
  });
}
