import { get } from 'node:http';
import { json, text } from 'node:stream/consumers';
import express from 'express';
import { createApiProxy } from '../apiProxy';
import { addressOf, listen } from '../listen';
import { createLog } from '../log';

const anywhere = { host: 'localhost', port: 0 };
let backEnd;
let front;

beforeEach(async () => {
  backEnd = await listen(async (request, response) => {
    const { method, url, headers } = request;
    response.writeHead(201, { 'set-cookie': ['a=1', 'b=2'] });
    response.end(
      JSON.stringify({ method, url, cookie: headers.cookie, body: await text(request) }),
    );
  }, anywhere);
  const { router } = createApiProxy(`${addressOf(backEnd, 'localhost')}/v2`, createLog('silent'));
  front = await listen(express().use('/shop/api', router), anywhere);
});

afterEach(() => [front, backEnd].forEach((server) => server.close()));

const call = (path, options = {}) => fetch(addressOf(front, 'localhost') + path, options);

describe('API_PROXY', () => {
  it('passes a request on, and its answer back', async () => {
    const request = { method: 'POST', body: 'hello', headers: { cookie: 'c=3' } };
    const response = await call('/shop/api/orders?page=2', request);

    expect([response.status, response.headers.getSetCookie()]).toEqual([201, ['a=1', 'b=2']]);
    await expect(response.json()).resolves.toEqual({
      method: 'POST',
      url: '/v2/api/orders?page=2',
      cookie: 'c=3',
      body: 'hello',
    });
  });

  it('stays under /api', async () => {
    const { port } = front.address();
    const response = await new Promise((resolve) => {
      get({ host: '127.0.0.1', port, path: '/shop/api/../%2e%2e/admin' }, resolve);
    });
    expect((await json(response)).url).toBe('/v2/api/admin');
  });

  it('answers 502 when the back end is down', async () => {
    await new Promise((resolve) => backEnd.close(resolve));
    const response = await call('/shop/api/orders');
    expect([response.status, (await response.json()).code]).toEqual([502, 'bad_gateway']);
  });
});
