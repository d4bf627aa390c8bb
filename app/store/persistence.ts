import { is } from 'immutable';
import { fieldsOf, storageKey, type Persistence } from './storedFields';
import type { AppStore } from './types';

const SAVE_DELAY_MS = 200;

/** A first visit has nothing to restore or to save, so that code is fetched on demand. */
function withStorage(work: (storage: typeof import('./storage')) => void) {
  // If it cannot be fetched, the app goes without stored state.
  import(/* webpackChunkName: "storage" */ './storage').then(work, () => undefined);
}

function isStored(key: string) {
  try {
    return localStorage.getItem(storageKey(key)) !== null;
  } catch {
    return false;
  }
}

/** Restores a slice from localStorage, then stores its changes for as long as the page is open. */
export function persistSlice(store: AppStore, key: string, initial: unknown, how: Persistence) {
  const { pick = fieldsOf } = how;
  const getFields = () => pick(store.getState().get(key, initial) as never);
  let known = getFields();
  let timer: ReturnType<typeof setTimeout> | undefined;

  function flush() {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    withStorage(({ save }) => save(key, how, getFields()));
  }

  if (isStored(key)) withStorage(({ restore }) => restore(store, key, initial, how));

  store.subscribe(() => {
    const before = known;
    known = getFields();
    if (Object.keys({ ...before, ...known }).every((name) => is(before[name], known[name]))) return;
    timer ??= setTimeout(flush, SAVE_DELAY_MS);
    // Fetched now, because a page that is closing cannot wait for it.
    withStorage(() => undefined);
  });
  addEventListener('pagehide', flush);
}
