import { json, mockNetwork } from 'testing/network';
import { authorize } from '../credentials';
import http from '../http';
import send from '../send';

jest.mock('../credentials', () => ({ authorize: jest.fn() }));

const API = 'https://api.test/v1';
const things = { method: 'GET', path: '/things' };
let requests;

beforeEach(() => {
  jest.replaceProperty(process, 'env', { ...process.env, API_BASE_URL: API });
  authorize.mockImplementation((attempt) => attempt({ 'X-Token': 'secret' }));
  requests = mockNetwork(() => json([]));
});

describe('with API_BASE_URL', () => {
  it('an endpoint goes there, with cookies and headers, and follows no redirect', async () => {
    await send({ ...things, headers: { 'X-Own': '1' } });

    const [{ url, options }] = requests;
    expect(url.href).toBe(`${API}/things`);
    expect(options).toMatchObject({ mode: 'cors', credentials: 'include', redirect: 'manual' });
    expect([...options.headers.keys()]).toEqual(['accept', 'x-own', 'x-token']);
  });

  it.each([
    '/api/things',
    'https://api.test/v10/things',
    'https://api.test/v1/../things',
    'https://api.test.other.test/v1/things',
    'http://api.test/v1/things',
  ])('no credentials go to %s', async (url) => {
    await http(url, { timeoutMs: null });
    expect(requests[0].options).toEqual({});
  });

  it('the browser refuses an endpoint whose path leads out of it', async () => {
    await send({ ...things, path: '/../things' });
    expect(requests[0].options.mode).toBe('same-origin');
  });

  it.each([
    [undefined, undefined, undefined],
    [{ 'X-Token': 'secret' }, undefined, 'manual'],
    [undefined, { 'X-Own': '1' }, 'manual'],
  ])('and without cookies, %j and %j make redirects %s', async (added, headers, redirect) => {
    process.env.API_COOKIES = 'false';
    authorize.mockImplementation((attempt) => attempt(added));
    await send({ ...things, method: 'POST', body: {}, headers });

    const [{ options }] = requests;
    expect([options.credentials, options.redirect]).toEqual(['omit', redirect]);
  });

  it('the page’s first request is used', async () => {
    authorize.mockImplementation((attempt) => attempt());
    jest.spyOn(performance, 'now').mockReturnValue(0);
    const init = { headers: { Accept: 'application/json' }, credentials: 'include' };
    const response = Promise.resolve(Response.json('early'));
    globalThis.firstRequest = [`${API}/things`, init, response, new AbortController()];

    expect((await send(things)).answer).toBe('early');
  });

  it.each([
    ['development', { code: 'offline', detail: 'CORS refused it.' }],
    ['production', { code: 'offline' }],
  ])('no answer in %s is %j', async (mode, failure) => {
    process.env.NODE_ENV = mode;
    requests = mockNetwork(({ pathname }) => {
      if (pathname !== '/__cors') throw new TypeError('Failed to fetch');
      return { status: 200, headers: {}, body: 'CORS refused it.' };
    });

    expect((await send(things)).failure).toEqual(failure);
    expect(requests.at(-1).options.body ?? '').not.toContain('secret');
  });
});
