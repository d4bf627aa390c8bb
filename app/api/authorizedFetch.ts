import { apiUrl } from 'utils/settings';
import { authorize } from './credentials';
import crossOrigin from './crossOrigin';
import { explainNoAnswer } from './diagnosis';
import takeFirstRequest from './firstRequest/take';

/** Resolved first, so that neither `//other.test/api/` nor `/api/../other` passes. */
function isOwnApi(url: string) {
  // A web worker has no `window`, and Node has no `location` either.
  if (typeof location === 'undefined') return false;
  return new URL(url, location.href).href.startsWith(new URL(apiUrl('/'), location.origin).href);
}

const fetchOrTake = (url: string, init: RequestInit) =>
  takeFirstRequest(url, init) ?? fetch(url, init);

/** `fetch`, with the product's credentials if `url` belongs to its own API. */
export default function authorizedFetch(url: string, init: RequestInit) {
  if (!isOwnApi(url)) return fetchOrTake(url, init);

  return authorize((credentials) => {
    let options = init;
    if (credentials) {
      const headers = new Headers(init.headers);
      for (const [name, value] of Object.entries(credentials)) headers.set(name, value);
      // Not even a redirect can then take them to another host.
      options = { ...init, headers, mode: 'same-origin' };
    }
    if (process.env.API_BASE_URL) options = crossOrigin(options, process.env.API_COOKIES);

    // The early request went without them.
    const response = credentials ? fetch(url, options) : fetchOrTake(url, options);
    if (process.env.NODE_ENV === 'production') return response;
    return response.catch((error: unknown) => explainNoAnswer(url, options, error));
  });
}
