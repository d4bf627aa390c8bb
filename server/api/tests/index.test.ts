import express, { Router } from 'express';
import { createApi } from '..';
import { version } from '../../../package.json';
import { addressOf, listen } from '../../listen';
import { ApiError } from '../errors';

const log = { error: jest.fn() };
const close = jest.fn();
const router = Router()
  .post('/echo/:name', express.json({ limit: 20 }), (request, response) => {
    response.json(request.body);
  })
  .get('/busy', () => {
    throw new ApiError(429, 'busy', 'Wait.', { retryAfter: 7 });
  })
  .get('/broken', () => Promise.reject(new Error('hunter2')));

let api, server;
const ask = (path, options) => fetch(`${addressOf(server, 'localhost')}/api${path}`, options);
const post = (body) => ({ method: 'POST', headers: { 'content-type': 'application/json' }, body });

beforeAll(async () => {
  api = await createApi({ log }, [async () => ({ router, close })]);
  server = await listen(express().use('/api', api.router), { host: 'localhost', port: 0 });
});

afterAll(() => server.close());

describe('the API', () => {
  it('answers a ping with the version', async () => {
    expect(await (await ask('/ping')).json()).toEqual({ version });
  });

  it.each([
    [404, 'not_found', '/nothing', {}],
    [404, 'not_found', '/ping', post('{}')],
    [400, 'invalid_json', '/echo/a', post('{"a": hunter2}')],
    [413, 'body_too_large', '/echo/a', post(JSON.stringify({ a: 'a'.repeat(20) }))],
    [400, 'bad_request', '/echo/100%', post('{}')],
    [500, 'internal_error', '/broken', {}],
  ])('answers %i %s at %s, as JSON that gives nothing away', async (status, code, ...request) => {
    const response = await ask(...request);

    expect(response.status).toBe(status);
    expect(await response.json()).toEqual({ code, message: expect.not.stringMatching('hunter2') });
  });

  it('says when to come back, and logs only what was unexpected', async () => {
    log.error.mockClear();
    expect((await ask('/busy')).headers.get('retry-after')).toBe('7');
    await ask('/broken');
    expect(log.error.mock.calls.map(([{ err }]) => err.message)).toEqual(['hunter2']);
  });

  it('closes its features', async () => {
    await api.close();
    expect(close).toHaveBeenCalledTimes(1);
  });
});
