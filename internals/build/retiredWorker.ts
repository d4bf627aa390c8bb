export const WORKER_FILE = 'sw.js';

/**
 * Takes the place of a service worker that an earlier build left in a browser, and removes it with
 * its caches. A 404 would leave that worker there for good.
 */
export const RETIRED_WORKER = `self.skipWaiting();
self.addEventListener('activate', (event) => event.waitUntil(retire()));

async function retire() {
  const prefix = 'app ' + self.registration.scope + ' ';
  for (const name of await caches.keys()) if (name.startsWith(prefix)) await caches.delete(name);
  await self.registration.unregister();
}
`;
