// Runs in the browser's service worker. The build defines SITE.
declare const SITE: { build: string; files: string[]; shell: string };

// The project is checked against the DOM's types, which exclude a worker's. These are the ones used.
interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void>; matchAll(): Promise<{ postMessage(data: unknown): void }[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const { scope } = self.registration;
// Several sites may share an origin, and so its caches.
const PREFIX = `app ${scope} `;
const CACHE = PREFIX + SITE.build;
const SLOW_NETWORK_MS = 4000;

async function download(file: string): Promise<[string, Response]> {
  const isHashed = file.startsWith('assets/');
  const response = await fetch(scope + file, { cache: isHashed ? 'default' : 'reload' });
  const body = await response.blob();

  // A static host may answer for a missing file with a page, and mid-deploy with another build's.
  const isRight =
    file === SITE.shell
      ? (await body.text()).includes(SITE.build)
      : !body.type.includes('html') || file.endsWith('.html');
  if (!response.ok || !isRight) throw new Error(`${file} is not there yet.`);

  // A new Response, because one that was redirected cannot answer a navigation.
  return [scope + file, new Response(body, { headers: response.headers })];
}

/** Fails unless every file arrives, and the browser then keeps the worker that it had. */
async function install() {
  const files = await Promise.all([SITE.shell, ...SITE.files].map(download));
  const cache = await caches.open(CACHE);
  await Promise.all(files.map((file) => cache.put(...file)));
  await self.skipWaiting();
}

/** The build before this one stays, for the tabs that still run it. */
async function activate() {
  const earlier = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(earlier.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
  for (const tab of await self.clients.matchAll()) tab.postMessage({ build: SITE.build });
}

/** The network comes first: it has the page prerendered, the settings of today and a true status. */
async function navigate(request: Request) {
  const network = fetch(request);
  const answer = await Promise.race([
    network.catch(() => undefined),
    new Promise<undefined>((resolve) => setTimeout(resolve, SLOW_NETWORK_MS)),
  ]);
  if (answer && answer.status < 500) return answer;
  return (await caches.match(scope + SITE.shell, { cacheName: CACHE })) ?? network;
}

async function fromCache(request: Request) {
  const options = { ignoreVary: true };
  return (
    (await caches.match(request, { ...options, cacheName: CACHE })) ??
    (await caches.match(request, options)) ??
    fetch(request)
  );
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));

self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  const file = request.url.slice(scope.length);
  if (/^api([/?#]|$)/i.test(file)) return;

  if (file.startsWith('assets/') || SITE.files.includes(file))
    event.respondWith(fromCache(request));
  else if (request.mode === 'navigate') event.respondWith(navigate(request));
});
