import type { AppStore } from './types';

/**
 * React forbids updating one component while it renders or inserts another, and that is when
 * injection happens. Inside `hold` the state changes at once, but subscribers hear of it on `flush`.
 */
export function createNotifications(store: AppStore) {
  const waiting = new Set<() => void>();
  let holds = 0;

  function subscribe(listener: () => void) {
    const unsubscribe = store.subscribe(() => (holds > 0 ? waiting.add(listener) : listener()));
    return () => {
      waiting.delete(listener);
      unsubscribe();
    };
  }

  function flush() {
    for (const listener of waiting) {
      waiting.delete(listener);
      listener();
    }
  }

  function hold<Result>(work: () => Result): Result {
    holds += 1;
    try {
      return work();
    } finally {
      holds -= 1;
      // An abandoned render or an unmount has no later effect to flush in.
      if (waiting.size > 0) void Promise.resolve().then(flush);
    }
  }

  return { subscribe, hold, flush };
}
