import crossOrigin from '../crossOrigin';
import type { Entry } from './types';

const read = (id: string): unknown => JSON.parse(document.getElementById(id)?.textContent ?? '[]');

/** Runs inline, long before the app has arrived. See take.ts for the other half. */
export default function startFirstRequest() {
  const matchOf = (path: string) => RegExp(path, 'i').exec(location.pathname);
  const [path = '', request] =
    (read('first-requests') as Entry[]).find(([one]) => matchOf(one)) ?? [];
  if (!request) return;

  const { setting, url: template, pattern, files } = request;
  const settings = read('settings') as { publicEnv?: object };
  const values = { ...settings, ...settings.publicEnv } as Record<string, string>;
  const base = values[setting];

  function fill(_: string, name: string) {
    const inPath = matchOf(path)?.[+name];
    const value = inPath
      ? decodeURIComponent(inPath)
      : new URLSearchParams(location.search).get(name);
    if (!value || !RegExp(pattern).test(value)) throw Error();
    return encodeURIComponent(value);
  }
  if (setting && !base) return;
  let url;
  try {
    url = (base ?? '') + template.replace(/{(\w+)}/g, fill);
  } catch {
    // The saga decides what to make of such a link.
    return;
  }

  // As `apiUrl` and `authorizedFetch` will have it.
  let init: RequestInit = request.init;
  const { API_BASE_URL, API_COOKIES, basePath } = values;
  if (API_BASE_URL) {
    const local = `${basePath}api`;
    if (url.startsWith(`${local}/`)) url = API_BASE_URL + url.slice(local.length);
    if (url.startsWith(`${API_BASE_URL}/`)) init = crossOrigin(init, API_COOKIES);
  }

  const controller = new AbortController();
  const response = fetch(url, { ...init, signal: controller.signal });
  // The app may never ask for it.
  response.catch(() => undefined);
  globalThis.firstRequest = [url, init, response, controller];

  for (const [href, as] of files) {
    document.head.append(
      Object.assign(document.createElement('link'), { rel: 'preload', as, href }),
    );
  }
}
