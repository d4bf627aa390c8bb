import { createKeyOwners } from './keyOwners';
import { persistSlice } from './persistence'; // @extras
import { assertUsableKey, reducerInjected } from './rootReducer';
import { createSagaRegistry, type RunSaga, type SagaDescriptor } from './sagaRegistry';
import type { Persistence } from './storedFields'; // @extras
import type { AppStore, SliceReducer } from './types';

export interface ReducerDescriptor {
  key: string;
  reducer: SliceReducer;
  // @extras-start
  /** Keeps the slice in localStorage: `persist: { version: 1 }`. */
  persist?: Persistence;
  // @extras-end
}

interface Injector {
  injectReducer: (descriptor: ReducerDescriptor) => void;
  // @extras-start
  /** Apart from `injectReducer`, because stored state must not reach the first render. */
  startPersisting: (descriptor: ReducerDescriptor) => void;
  // @extras-end
  /** Returns the function that releases the saga. Calling that twice is harmless. */
  injectSaga: (descriptor: SagaDescriptor, props?: unknown) => () => void;
  /** Tells the store's subscribers what injection has changed. */
  flush: () => void;
}

const injectors = new WeakMap<AppStore, Injector>();

export function getInjector(store: AppStore): Injector {
  const injector = injectors.get(store);
  if (!injector) throw new Error('Injection needs a store that configureStore made.');
  return injector;
}

/** Returns a store that takes further reducers and sagas. `reducers` is its root reducer's map. */
export function withInjection(
  base: AppStore,
  reducers: Map<string, SliceReducer>,
  runSaga: RunSaga,
): AppStore {
  const { subscribe, hold, flush } = createNotifications(base);
  const sagas = createSagaRegistry(runSaga);
  const claim = createKeyOwners('reducer');
  reducers.forEach((reducer, key) => claim(key, reducer));
  const persisted = new Set<string>(); // @extras

  const store: AppStore = {
    ...base,
    subscribe,
    dispatch(action) {
      // Not at the moment of the crash, nor on a saga's own put: a saga that always fails would loop.
      sagas.restartCrashed();
      return base.dispatch(action);
    },
  };

  injectors.set(store, {
    flush,
    injectReducer({ key, reducer }) {
      assertUsableKey(key);
      if (!claim(key, reducer)) return;
      reducers.set(key, reducer);
      hold(() => base.dispatch(reducerInjected(key)));
    },
    // @extras-start
    startPersisting({ key, reducer, persist }) {
      if (!persist || persisted.has(key)) return;
      persisted.add(key);
      const initial = reducer(undefined as never, reducerInjected(key) as never);
      persistSlice(store, key, initial, persist);
    },
    // @extras-end
    injectSaga(descriptor, props) {
      const release = hold(() => sagas.acquire(descriptor, props));
      let isReleased = false;
      return () => {
        if (!isReleased) hold(release);
        isReleased = true;
      };
    },
  });
  return store;
}

/**
 * React forbids updating one component while it renders or inserts another, and that is when
 * injection happens. Inside `hold` the state changes at once, but subscribers hear of it on `flush`.
 */
function createNotifications(store: AppStore) {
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
