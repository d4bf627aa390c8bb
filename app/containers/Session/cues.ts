// `visibilitychange` also comes when a page is thawed, or restored from the back/forward cache.
const TYPES = ['storage', 'visibilitychange', 'focus', 'online'];

/** Listens for the moments at which the cookie may have changed. Returns the way to stop. */
export function subscribeToCues(listener: (event: Event) => void) {
  for (const type of TYPES) addEventListener(type, listener);
  return () => TYPES.forEach((type) => removeEventListener(type, listener));
}
