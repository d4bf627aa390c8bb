import { heldBack, json, mockNetwork } from 'testing/network';
import request, { fetchJson } from 'utils/request';
import bearerToken from '../bearerToken';
import { authorize } from '../credentials';
import http from '../http';
import send from '../send';

jest.mock('../credentials', () => ({ authorize: jest.fn() }));

const tokenOf = ({ headers }) => new Headers(headers).get('Authorization');

/** A product whose token is "old", and a server that takes only "new". */
function setUp({ renew = async () => 'new', delay = () => undefined } = {}) {
  let token = 'old';
  const refresh = jest.fn(async () => {
    token = await renew();
  });
  authorize.mockImplementation(bearerToken({ getToken: () => token, refresh }));
  const requests = mockNetwork(async (url, options) => {
    await delay(url);
    return tokenOf(options) === 'Bearer new' ? json(url.pathname) : json({}, 401);
  });
  return { refresh, requests };
}

describe('a bearer token', () => {
  it('is refreshed once for several 401s, whichever way the requests were made', async () => {
    const { refresh } = setUp();
    const answers = await Promise.all([
      http('/api/a').then(({ answer }) => answer),
      send({ method: 'POST', path: '/b', body: {} }).then(({ answer }) => answer),
      request('/api/c'),
      fetchJson('/api/d', {}, new AbortController().signal),
    ]);

    expect(answers).toEqual(['/api/a', '/api/b', '/api/c', '/api/d']);
    expect(refresh).toHaveBeenCalledTimes(1);
  });

  it('is refreshed by only one of the tabs that share it', async () => {
    let queue = Promise.resolve();
    navigator.locks = { request: (_name, work) => (queue = queue.then(work)) };
    let token = 'old';
    const refresh = jest.fn(async () => {
      await new Promise((resolve) => setTimeout(resolve));
      token = 'new';
    });
    const attempt = async ({ Authorization }) => ({
      status: Authorization === 'Bearer new' ? 200 : 401,
    });
    const tabs = [1, 2].map(() => bearerToken({ getToken: () => token, refresh }));
    const answers = await Promise.all(tabs.map((tab) => tab(attempt)));
    delete navigator.locks;

    expect(answers).toEqual([{ status: 200 }, { status: 200 }]);
    expect(refresh).toHaveBeenCalledTimes(1);
  });

  it('is not refreshed again for a 401 that arrives late', async () => {
    const slow = heldBack();
    const { refresh } = setUp({ delay: ({ pathname }) => pathname === '/api/a' && slow.promise });
    const late = http('/api/a');
    await http('/api/b');
    slow.release();

    expect((await late).ok).toBe(true);
    expect(refresh).toHaveBeenCalledTimes(1);
  });

  it.each([
    [null, 1],
    ['refused too', 2],
  ])('leaves the 401 standing when the refresh gives %j', async (token, count) => {
    const { requests } = setUp({ renew: async () => token });
    expect((await http('/api/a')).failure.status).toBe(401);
    expect(requests).toHaveLength(count);
  });

  it('is refreshed on the next try when the refresh was offline', async () => {
    const renew = jest.fn().mockRejectedValueOnce(new TypeError()).mockResolvedValue('new');
    setUp({ renew });
    expect((await http('/api/a')).failure).toEqual({ kind: 'offline' });
    expect((await http('/api/a')).ok).toBe(true);
  });

  it.each([
    'https://other.test/api/a',
    '//other.test/api/a',
    'http://localhost.other.test/api/a',
    'http://localhost:81/api/a',
    '/api/../a',
    '/apiary',
  ])('does not go to %s', async (url) => {
    const { refresh, requests } = setUp();
    await http(url);
    expect(requests.map(({ options }) => tokenOf(options))).toEqual([null]);
    expect(refresh).not.toHaveBeenCalled();
  });

  it('cannot be redirected to another host', async () => {
    const { requests } = setUp();
    await request('/api/a', { mode: 'cors' });
    expect(requests[0].options.mode).toBe('same-origin');
  });
});
