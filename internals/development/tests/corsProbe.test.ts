import { once } from 'node:events';
import express from 'express';
import { addressOf, ANY_PORT, listen } from '../../../server/listen';
import { corsProbe } from '../corsProbe';

const PAGE = 'http://page.test';
const ALLOWING = { origin: PAGE, credentials: 'true', methods: 'PUT', headers: 'Content-Type' };
let api, site, base, asked, reply;

beforeEach(async () => {
  asked = [];
  api = await listen((request, response) => {
    asked.push(request.method);
    const { status = 204, ...allowed } = { ...ALLOWING, ...reply };
    for (const [what, value] of Object.entries(allowed)) {
      response.setHeader(`access-control-allow-${what}`, value);
    }
    response.writeHead(status, { location: '/v1/things/' }).end();
  }, ANY_PORT);
  base = `${addressOf(api, '127.0.0.1')}/v1`;
  site = await listen(express().use(corsProbe(base)), ANY_PORT);
});

afterEach(() => [api, site].forEach((server) => server.close().closeAllConnections()));

async function report(more = {}) {
  const put = { method: 'PUT', headers: ['accept', 'content-type'], type: 'application/json' };
  const answer = await fetch(`${addressOf(site, '127.0.0.1')}/__cors`, {
    method: 'POST',
    headers: { origin: PAGE, 'content-type': 'application/json' },
    body: JSON.stringify({ url: `${base}/things`, credentials: 'include', ...put, ...more }),
  });
  return answer.text();
}

it.each([
  [{ origin: '' }, `CORS refused this PUT: the API does not allow ${PAGE}.`],
  [{ origin: '*' }, 'rules out cookies. Set API_COOKIES=false'],
  [{ credentials: '' }, 'Access-Control-Allow-Credentials: true'],
  [{ status: 401 }, 'OPTIONS request with 401'],
  [{ status: 301 }, 'redirects it to /v1/things/'],
  [{ methods: 'GET' }, 'does not allow PUT'],
  [{ headers: '*' }, 'does not allow content-type.'],
  [{}, 'The API is running, but'],
])('explains the answer %j, without repeating the write', async (answer, words) => {
  reply = answer;
  expect(await report()).toContain(words);
  expect(asked).toEqual(['OPTIONS']);
});

it('accepts wildcards for a request without cookies', async () => {
  reply = { origin: '*', credentials: '', methods: '*', headers: '*' };
  expect(await report({ credentials: 'omit' })).toContain('The API is running, but');
});

it('repeats a plain GET, as the browser sends no OPTIONS for it', async () => {
  await report({ method: 'GET', headers: ['accept'] });
  expect(asked).toEqual(['GET']);
});

it('tells a server that is down from one that refuses', async () => {
  await once(api.close(), 'close');
  expect(await report()).toMatch(/^Nothing answers at http.*ECONNREFUSED/);
});

it('asks nothing outside API_BASE_URL', async () => {
  expect(await report({ url: `${base}/../admin` })).toBe('Bad Request');
  expect(asked).toEqual([]);
});
