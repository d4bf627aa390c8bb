import type { Answer } from '../mocks/answer';

export { json } from '../mocks/answer';

type Sent = { url: URL; options: RequestInit };
type Handler = (url: URL, options: RequestInit) => Answer | undefined | Promise<Answer | undefined>;

const mocks = new Map<string, (url: URL) => Answer>();

/** Says what answers for an origin when a test does not. */
export const mockOrigin = (origin: string, answer: (url: URL) => Answer) =>
  void mocks.set(origin, answer);

const NOT_FOUND = { status: 404, headers: {}, body: '' };

let current = { handler: (() => undefined) as Handler, requests: [] as Sent[] };

/**
 * `handler` answers first; what it leaves goes to a mock, or gets a 404. Returns the requests, as
 * they come.
 */
export function mockNetwork(handler: Handler = () => undefined) {
  current = { handler, requests: [] };
  return current.requests;
}

async function respond({ url, options }: Sent) {
  const { handler, requests } = current;
  requests.push({ url, options });
  const fallback = () => mocks.get(url.origin)?.(url) ?? NOT_FOUND;
  const { body, ...init } = (await handler(url, options)) ?? fallback();
  return new Response(body || null, init);
}

/** Libraries such as ky and RTK Query pass a Request. */
async function optionsOf(request: Request): Promise<RequestInit> {
  const { method, headers, signal } = request;
  return { method, headers, signal, body: (await request.text()) || undefined };
}

/** Takes the place of `fetch`, so that no test reaches the network. */
export const mockFetch: typeof fetch = async (input, init = {}) => {
  const isRequest = input instanceof Request;
  const url = new URL(isRequest ? input.url : String(input), window.location.href);
  const options = isRequest ? { ...(await optionsOf(input)), ...init } : init;

  return new Promise((resolve, reject) => {
    options.signal?.addEventListener('abort', () => reject(options.signal?.reason));
    respond({ url, options }).then(resolve, reject);
  });
};

/** An answer that comes when the test calls `release`, or never. */
export function heldBack() {
  let release = () => {};
  const promise = new Promise<undefined>((resolve) => {
    release = () => resolve(undefined);
  });
  return { promise, release };
}
