/** An answer that nobody has asked for by then is too old to use. */
const FRESH_FOR_MS = 30_000;

const keyOf = (url: string, { headers, credentials }: RequestInit) =>
  JSON.stringify([url, headers, credentials]);

/** The request that start.ts began, if it is this one. It is given out once. */
export default function takeFirstRequest(url: string, init: RequestInit) {
  const early = globalThis.firstRequest;
  const isRead = (init.method ?? 'GET') === 'GET';
  if (!early || (isRead && keyOf(url, init) !== keyOf(early[0], early[1]))) return undefined;

  // A write, such as signing in, outdates it too.
  globalThis.firstRequest = undefined;
  if (!isRead || init.signal?.aborted || performance.now() > FRESH_FOR_MS) return undefined;
  init.signal?.addEventListener('abort', () => early[3].abort());
  return early[2];
}
