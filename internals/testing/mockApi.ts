import { json, mockNetwork } from './network';

export const refusal = (status, code, details = {}) => json({ code, ...details }, status);

export const NO_CONTENT = { status: 204, headers: {}, body: '' };

const nameOf = (url, { method = 'GET' }) => `${method} ${url.pathname.replace(/^\/api/, '')}`;

/**
 * Answers the app's calls of its own API with `serve({ name, method, path, query, headers, body })`,
 * where `name` is like "POST /things". A test can set `intercept['POST /things']` to answer first:
 * it is handed the usual answer as a function. `sent('POST /things')` lists those requests.
 */
export function mockApi(serve, intercept = {}) {
  const api = {
    intercept,
    sent: (name) => api.requests.filter(({ url, options }) => nameOf(url, options) === name),
    requests: mockNetwork(async (url, options) => {
      if (!url.pathname.startsWith('/api/')) return undefined;
      const name = nameOf(url, options);
      const [method, path] = name.split(' ');
      const headers = new Headers(options.headers);
      const body = typeof options.body === 'string' ? JSON.parse(options.body) : options.body;
      const answer = () => serve({ name, method, path, query: url.searchParams, headers, body });
      return (await api.intercept[name]?.(answer)) ?? answer();
    }),
  };
  return api;
}
