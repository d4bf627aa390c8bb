import { is } from 'immutable';
import { restore, save } from './storage';
import { fieldsOf, type Persistence } from './storedFields';
import type { AppStore } from './types';

const SAVE_DELAY_MS = 200;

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
    save(key, how, getFields());
  }

  store.subscribe(() => {
    const before = known;
    known = getFields();
    if (Object.keys({ ...before, ...known }).every((name) => is(before[name], known[name]))) return;
    timer ??= setTimeout(flush, SAVE_DELAY_MS);
  });
  addEventListener('pagehide', flush);
  restore(store, key, initial, how);
}
