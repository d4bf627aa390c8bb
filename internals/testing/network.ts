import type { Answer } from '../mocks/answer';
import { answer } from '../mocks/github'; // @example

export { json } from '../mocks/answer';
export { createRepo } from '../mocks/github'; // @example
export const GITHUB = 'https://github.test'; // @example

type Handler = (url: URL, options: RequestInit) => Answer | undefined | Promise<Answer | undefined>;

/** By origin. */
const standIns = new Map<string, (url: URL) => Answer>();
standIns.set(GITHUB, answer); // @example

const NOT_FOUND = { status: 404, headers: {}, body: '' };

/**
 * Replaces `fetch`, so that no test reaches the network. `handler` answers first; what it leaves
 * goes to a stand-in, or gets a 404. Returns the requests, as they come.
 */
export function mockNetwork(handler: Handler = () => undefined) {
  const requests: { url: URL; options: RequestInit }[] = [];

  async function respond(url: URL, options: RequestInit) {
    const fallback = () => standIns.get(url.origin)?.(url) ?? NOT_FOUND;
    const { body, ...init } = (await handler(url, options)) ?? fallback();
    return new Response(body || null, init);
  }

  globalThis.fetch = (address, options = {}) => {
    const url = new URL(String(address), window.location.href);
    requests.push({ url, options });
    return new Promise((resolve, reject) => {
      options.signal?.addEventListener('abort', () => reject(options.signal?.reason));
      respond(url, options).then(resolve, reject);
    });
  };
  return requests;
}

/** An answer that comes when the test calls `release`, or never. */
export function heldBack() {
  let release = () => {};
  const promise = new Promise<undefined>((resolve) => {
    release = () => resolve(undefined);
  });
  return { promise, release };
}
