import { json, mockNetwork } from 'testing/network';
import send, { getLinks, postLink, TIMEOUT_MS } from '../firstRelease';

const signal = new AbortController().signal;
const page = (status) => ({ status, headers: {}, body: '<!doctype html>' });

describe('the first release’s send', () => {
  it('takes the token to our own API only, whatever a topic is called', async () => {
    const requests = mockNetwork(() => json({ id: 1 }));
    const result = await send(postLink('//other.test/?', { url: 'a' }), 'token', signal);

    const [{ url, options }] = requests;
    expect(result).toEqual({ ok: true, answer: { id: 1 } });
    expect(url.href).toBe('http://localhost/api/topics/%2F%2Fother.test%2F%3F/links');
    expect(options).toMatchObject({ mode: 'same-origin', headers: { 'X-CSRF-Token': 'token' } });
  });

  it.each([
    ['no_api', 'a static host’s 404', () => page(404)],
    ['no_api', 'the app’s own page', () => page(200)],
    ['unavailable', 'a proxy’s 502', () => page(502)],
    ['unexpected', 'a code that it does not know', () => json({ code: 'constructor' }, 500)],
    ['offline', 'no answer', () => Promise.reject(new TypeError('Failed to fetch'))],
  ])('reports %s for %s', async (code, _, answer) => {
    mockNetwork(answer);
    expect(await send(getLinks('react', null), '', signal)).toEqual({
      ok: false,
      failure: { code },
    });
  });

  it('gives up on a server that never answers', async () => {
    jest.useFakeTimers();
    mockNetwork(() => new Promise(() => {}));
    jest.spyOn(AbortSignal, 'timeout').mockImplementation((ms) => {
      const controller = new AbortController();
      setTimeout(() => controller.abort(), ms);
      return controller.signal;
    });
    const result = send(getLinks('react', null), '', signal);
    jest.advanceTimersByTime(TIMEOUT_MS);
    expect((await result).failure).toEqual({ code: 'offline' });
  });
});
