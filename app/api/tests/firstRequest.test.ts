import { json, mockNetwork } from 'testing/network';
import http from '../http';

const URL = 'https://api.test/orders/7';
const init = { headers: { Accept: 'application/json' } };

/** As the inline script leaves it. */
function start(response = Promise.resolve(Response.json('early'))) {
  const controller = new AbortController();
  globalThis.firstRequest = [URL, init, response, controller];
  return controller.signal;
}

const answerOf = async (url = URL, options = {}) =>
  (await http(url, { ...init, ...options })).answer;

beforeEach(() => {
  mockNetwork(() => json('new'));
  jest.spyOn(performance, 'now').mockReturnValue(2000);
});

it('answers the same request, once', async () => {
  start();
  expect([await answerOf(), await answerOf()]).toEqual(['early', 'new']);
});

it('does not answer a request with another URL, other headers or other credentials', async () => {
  start();
  expect(await answerOf(`${URL}0`)).toBe('new');
  expect(await answerOf(URL, { headers: { Authorization: 'a' } })).toBe('new');
  expect(await answerOf(URL, { credentials: 'include' })).toBe('new');
  expect(await answerOf()).toBe('early');
});

it('is dropped after a write, and when it is old', async () => {
  start();
  await http('https://api.test/session', { method: 'POST' });
  expect(await answerOf()).toBe('new');

  start();
  performance.now.mockReturnValue(31_000);
  expect(await answerOf()).toBe('new');
});

it('fails as a new request would', async () => {
  start(Promise.reject(new TypeError('Failed to fetch')));
  expect((await http(URL, init)).failure).toEqual({ kind: 'offline' });

  start(Promise.resolve(Response.json('no', { status: 403 })));
  expect((await http(URL, init)).failure).toMatchObject({ status: 403, body: 'no' });
});

it('is aborted at the time limit', async () => {
  const signal = start(
    new Promise((_, reject) => {
      queueMicrotask(() => signal.addEventListener('abort', () => reject(signal.reason)));
    }),
  );
  expect((await http(URL, { ...init, timeoutMs: 20 })).failure).toEqual({ kind: 'timeout' });
});
