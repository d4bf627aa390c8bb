import { createKeyOwners } from './keyOwners';
import { createNotifications } from './notifications';
import { persistSlice } from './persistence';
import { reducerInjected } from './rootReducer';
import { createSagaRegistry, type RunSaga, type SagaDescriptor } from './sagaRegistry';
import type { Persistence } from './storedFields';
import type { AppStore, SliceReducer } from './types';

export interface ReducerDescriptor {
  key: string;
  reducer: SliceReducer;
  /** Keeps the slice in localStorage: `persist: { version: 1 }`. */
  persist?: Persistence;
}

interface Injector {
  injectReducer: (descriptor: ReducerDescriptor) => void;
  /** Apart from `injectReducer`, because stored state must not reach the first render. */
  startPersisting: (descriptor: ReducerDescriptor) => void;
  /** Returns the function that releases the saga. Calling that twice is harmless. */
  injectSaga: (descriptor: SagaDescriptor, props?: unknown) => () => void;
  /** Tells the store's subscribers what injection has changed. */
  flush: () => void;
}

// By `subscribe`, which is also that of any copy that a store enhancer has made of the store.
const injectors = new WeakMap<object, Injector>();

export function getInjector({ subscribe }: { subscribe: object }): Injector {
  const injector = injectors.get(subscribe);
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
  const persisted = new Set<string>();

  const store: AppStore = {
    ...base,
    subscribe,
    dispatch(action) {
      sagas.allowRestarts();
      return base.dispatch(action);
    },
  };
  // Subscribers hear of an action before the sagas do, whether a component, a saga or a thunk sent it.
  base.subscribe(sagas.restartCrashed);

  injectors.set(subscribe, {
    flush,
    injectReducer({ key, reducer }) {
      if (!claim(key, reducer)) return;
      reducers.set(key, reducer);
      hold(() => base.dispatch(reducerInjected(key)));
    },
    startPersisting({ key, reducer, persist }) {
      if (!persist || persisted.has(key)) return;
      persisted.add(key);
      const initial = reducer(undefined as never, reducerInjected(key) as never);
      persistSlice(store, key, initial, persist);
    },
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
