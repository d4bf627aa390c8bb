// Runs in the browser's service worker.
import { createPartialResponse } from 'workbox-range-requests';
import { registerRoute } from 'workbox-routing';

/** Files are named as on disk, not as in a URL. */
export interface WorkerSite {
  build: string;
  shell: string;
  /** Scripts and styles, without which the build is of no use. */
  code: string[];
  /** Other files with a hash in their names. */
  assets: string[];
  /** Files whose content can change under the same name. */
  files: string[];
  /** Files that the worker leaves to the network. */
  leftOut: string[];
  /** Regular expressions for the paths of the app's routes. */
  routes: string[];
}

declare const SITE: WorkerSite;

// The project is checked against the DOM's types, which exclude a worker's. These are the ones used.
interface Tab {
  postMessage(data: unknown, ports: MessagePort[]): void;
}
declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void>; matchAll(): Promise<Tab[]> };
  skipWaiting(): Promise<void>;
  addEventListener(
    type: string,
    on: (event: { waitUntil(work: Promise<void>): void }) => void,
  ): void;
};

const site = SITE;
const { scope } = self.registration;
// Several sites may share an origin, and so its caches. Every release must name them alike.
const PREFIX = `app ${scope} `;
const CACHE = PREFIX + site.build;
const SLOW_NETWORK_MS = 4000;
const SILENT_TAB_MS = 1000;
const MOST_EARLIER_BUILDS = 10;

const wait = (ms: number) => new Promise<undefined>((resolve) => setTimeout(resolve, ms));
const urlOf = (file: string) => scope + encodeURI(file).replace(/[#?]/g, encodeURIComponent);

async function download(file: string) {
  const mayBeStale = file === site.shell || site.files.includes(file);
  const response = await fetch(urlOf(file), { cache: mayBeStale ? 'reload' : 'default' });
  const body = await response.blob();

  // A static host may answer for a missing file with a page, and mid-deploy with another build's.
  const isRight =
    file === site.shell
      ? (await body.text()).includes(site.build)
      : !body.type.includes('html') || /\.html?$/i.test(file);
  if (!response.ok || !isRight) throw new Error(`${file} is not there yet.`);

  // A new Response, because one that was redirected cannot answer a navigation.
  return [urlOf(file), new Response(body, { headers: response.headers })] as const;
}

/** Fails unless all the code arrives, and the browser then keeps the worker that it had. */
async function install() {
  const code = await Promise.all([site.shell, ...site.code].map(download));
  const cache = await caches.open(CACHE);
  await Promise.all(code.map((file) => cache.put(...file)));
  // A host may keep some files to itself, such as `_redirects`.
  const others = [...site.assets, ...site.files];
  await Promise.allSettled(others.map(async (file) => cache.put(...(await download(file)))));
  await self.skipWaiting();
}

/** Tells a tab of this build. It answers with its own, unless it is frozen or of the first release. */
function announce(tab: Tab) {
  const { port1, port2 } = new MessageChannel();
  tab.postMessage({ build: site.build }, [port2]);
  const answer = new Promise<string>((resolve) => {
    port1.onmessage = ({ data }) => resolve(String(data));
  });
  return Promise.race([answer, wait(SILENT_TAB_MS)]);
}

/** The builds that open tabs run stay, and the latest other one, for a tab that Back revives. */
async function activate() {
  await self.clients.claim();
  const inUse = await Promise.all((await self.clients.matchAll()).map(announce));
  const earlier = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);

  const unused = earlier
    .slice(0, inUse.includes(undefined) ? -MOST_EARLIER_BUILDS : -1)
    .filter((name) => !inUse.includes(name.slice(PREFIX.length)));
  await Promise.all(unused.map((name) => caches.delete(name)));
}

async function findStored(file: string, request: Request, cacheName?: string) {
  const stored = await caches.match(urlOf(file), { cacheName, ignoreVary: true });
  if (!stored || !request.headers.has('range')) return stored;
  // Workbox refuses a range that ends past the file. The whole file is a valid answer to any.
  const part = await createPartialResponse(request, stored.clone());
  return part.ok ? part : stored;
}

/** The network has the page prerendered, the file and the settings of today, and a true status. */
async function networkFirst(file: string, request: Request, { isPatient = false } = {}) {
  const network = fetch(request);
  const settled = network.catch(() => undefined);
  const answer = await (isPatient ? settled : Promise.race([settled, wait(SLOW_NETWORK_MS)]));
  if (answer && (isPatient || answer.status < 500)) return answer;
  return (await findStored(file, request, CACHE)) ?? network;
}

/** A URL's path below the scope, decoded. */
function nameOf({ origin, pathname }: URL) {
  const name = (origin + pathname).slice(scope.length);
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** What no route below takes, the browser fetches as if there were no worker. */
function route(
  takes: (name: string, request: Request) => boolean,
  answer: (name: string, request: Request) => Promise<Response>,
) {
  const isOurs = (name: string) => !/^api(\/|$)/i.test(name) && !site.leftOut.includes(name);
  registerRoute(
    ({ url, request }) =>
      url.href.startsWith(scope) && isOurs(nameOf(url)) && takes(nameOf(url), request),
    ({ url, request }) => answer(nameOf(url), request),
  );
}

const withIndex = (name: string) => name.replace(/\/$/, '/index.html');
const patterns = site.routes.map((source) => new RegExp(source, 'i'));
// A route such as `*` also takes downloads and sign-in callbacks, so it cannot vouch for a URL.
const specific = patterns.filter((pattern) => !pattern.test('/~/~/~'));
const matches = (some: RegExp[], name: string) => some.some((one) => one.test(`/${name}`));

route(
  // A web worker reads the settings from the shell.
  (name) => name === site.shell || site.files.includes(withIndex(name)),
  (name, request) => networkFirst(withIndex(name), request),
);
route(
  (name, { mode }) =>
    name.startsWith('assets/') && (mode !== 'navigate' || site.assets.includes(name)),
  // From any build's cache: a tab may still run an earlier one.
  async (name, request) => (await findStored(name, request)) ?? fetch(request),
);
route(
  (name, { mode }) => mode === 'navigate' && matches(patterns, name),
  (name, request) => networkFirst(site.shell, request, { isPatient: !matches(specific, name) }),
);

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));
