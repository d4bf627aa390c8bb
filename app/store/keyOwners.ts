import { assertUsableKey } from './rootReducer';

let hotUpdates = 0;

export function countHotUpdate(status: string) {
  if (status === 'apply') hotUpdates += 1;
}

if (module.hot) module.hot.addStatusHandler(countHotUpdate);

/**
 * Remembers which function owns each key. `claim` answers whether the owner is new, and refuses a
 * second one, unless a hot update came in between: then it is the first one, edited.
 */
export function createKeyOwners(kind: 'reducer' | 'saga') {
  const claims = new Map<string, { owner: unknown; hotUpdates: number }>();

  return function claim(key: string, owner: unknown): boolean {
    if (kind === 'reducer') assertUsableKey(key);
    if (typeof key !== 'string' || !key || typeof owner !== 'function') {
      throw new Error(`Injecting a ${kind} takes a key and a function; check "${key}".`);
    }
    const earlier = claims.get(key);
    if (earlier?.owner === owner) return false;
    if (earlier?.hotUpdates === hotUpdates) {
      throw new Error(
        `Two different ${kind}s use the key "${key}". Give each its own key, and define it outside the component.`,
      );
    }
    // React takes up an update a moment after it lands, so a first owner may be from before any.
    claims.set(key, { owner, hotUpdates: earlier ? hotUpdates : 0 });
    return true;
  };
}
