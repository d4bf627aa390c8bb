import { is, set } from 'immutable';
import { replaceSlice } from './rootReducer';
import { deserialize, serialize } from './serialize';
import { fieldsOf, storageKey, type Fields, type Persistence } from './storedFields';
import type { AppStore } from './types';

interface Stored {
  version: number;
  /** Of `fields`. Damage that leaves valid JSON would otherwise reach the reducers. */
  checksum: number;
  fields: unknown;
}

function checksumOf(json: unknown) {
  const text = JSON.stringify(json);
  let sum = 0;
  for (let at = 0; at < text.length; at += 1) sum = (Math.imul(sum, 31) + text.charCodeAt(at)) | 0;
  return sum;
}

export function save(key: string, { version }: Persistence, values: Fields) {
  const fields = serialize(values);
  const stored: Stored = { version, checksum: checksumOf(fields), fields };
  try {
    localStorage.setItem(storageKey(key), JSON.stringify(stored));
  } catch {
    // Storage is full or blocked. What it held before stays.
  }
}

/** Nothing, if what is stored is damaged, from a later version, or from one without a migration. */
function read(key: string, { version, migrate }: Persistence): Fields {
  try {
    const stored = JSON.parse(localStorage.getItem(storageKey(key)) ?? '') as Stored;
    if (stored.checksum !== checksumOf(stored.fields)) return {};

    const fields = deserialize(stored.fields) as Fields;
    if (stored.version === version) return fields;
    return stored.version < version && migrate ? migrate(fields, stored.version) : {};
  } catch {
    return {};
  }
}

/** Fills only the fields that are still untouched: what the URL or the user has set, wins. */
export function restore(store: AppStore, key: string, initial: unknown, how: Persistence) {
  const slice = store.getState().get(key, initial) as Fields;
  const [current, defaults] = [fieldsOf(slice), fieldsOf(initial)];

  const restored = Object.entries(read(key, how))
    .filter(([name]) => is(current[name], defaults[name]))
    .reduce((next, [name, value]) => set(next, name, value), slice);
  if (restored !== slice) store.dispatch(replaceSlice(key, restored));
}
