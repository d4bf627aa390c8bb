import { apiUrl } from 'utils/settings';
import { authorize } from './credentials';
import takeFirstRequest from './firstRequest/take';

/** Resolved first, so that neither `//other.test/api/` nor `/api/../other` passes. */
function isOwnApi(url: string) {
  // A web worker has no `window`, and Node has no `location` either.
  if (typeof location === 'undefined') return false;
  return new URL(url, location.href).href.startsWith(location.origin + apiUrl('/'));
}

/** `fetch`, with the product's credentials if `url` belongs to its own API. */
export default function authorizedFetch(url: string, init: RequestInit) {
  const fetchPlainly = () => takeFirstRequest(url, init) ?? fetch(url, init);
  if (!isOwnApi(url)) return fetchPlainly();

  return authorize((credentials) => {
    if (!credentials) return fetchPlainly();
    const headers = new Headers(init.headers);
    for (const [name, value] of Object.entries(credentials)) headers.set(name, value);
    // Not even a redirect can then take them to another host.
    return fetch(url, { ...init, headers, mode: 'same-origin' });
  });
}
