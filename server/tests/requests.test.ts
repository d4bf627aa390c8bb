import { once } from 'node:events';
import { connect } from 'node:net';
import { Router } from 'express';
import pino from 'pino';
import { createApi } from '../api';
import { parseJson } from '../api/input';
import { createApp } from '../app';
import { addressOf, ANY_PORT, listen } from '../listen';
import { loadSettings } from '../settings';

const GIGABYTE = 2 ** 30;

const router = Router()
  .post('/echo', parseJson, (request, response) => void response.json(request.body))
  .get('/never', () => {})
  .get('/half', (_request, response) => {
    response.write('[1,');
    throw new Error('Half way');
  });

let server, logged;
afterEach(() => server.close().closeAllConnections());

async function start(environment = {}) {
  logged = [];
  const log = pino({}, { write: (line) => logged.push(JSON.parse(line)) });
  const settings = loadSettings({}, environment, '');
  const api = await createApi({ settings, log }, [async () => ({ router })]);
  const site = { files: (_request, _response, next) => next() };
  server = await listen(createApp({ api: api.router, site, settings, log }), ANY_PORT);
  return (path, options) => fetch(`${addressOf(server, 'localhost')}/api${path}`, options);
}

/** Sends `piece` again and again, until the server hangs up. */
async function upload(path, header, piece) {
  const accepted = once(server, 'connection');
  const socket = connect(server.address().port, '127.0.0.1').on('error', () => {});
  let answer = '';
  socket.on('data', (data) => (answer += data));
  socket.write(
    `POST ${path} HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\n${header}\r\n\r\n`,
  );
  const send = () => piece && socket.write(piece, (error) => error || setImmediate(send));
  send();

  const [serversEnd] = await accepted;
  await new Promise((resolve) => socket.on('close', resolve));
  return { status: Number(answer.split(' ')[1]), bytesRead: serversEnd.bytesRead };
}

describe('a body that is not wanted', () => {
  const spaces = ' '.repeat(0x10000);

  it.each([
    ['only declared', 413, '/api/echo', `Content-Length: ${GIGABYTE}`, ''],
    ['declared and sent', 413, '/api/echo', `Content-Length: ${GIGABYTE}`, spaces],
    ['sent in chunks', 413, '/api/echo', 'Transfer-Encoding: chunked', `10000\r\n${spaces}\r\n`],
    ['sent to no route', 404, '/elsewhere', `Content-Length: ${GIGABYTE}`, spaces],
  ])('is answered, and its connection closed, when it is %s', async (_, status, ...request) => {
    await start();
    const outcome = await upload(...request);
    expect(outcome.status).toBe(status);
    expect(outcome.bytesRead).toBeLessThan(GIGABYTE / 16);
  });

  it('is one in an encoding that would be misread', async () => {
    const ask = await start();
    const post = async (body) =>
      (
        await ask('/echo', {
          method: 'POST',
          headers: { 'content-type': 'application/json' },
          body,
        })
      ).json();

    expect((await post(Buffer.from('["José"]', 'latin1'))).message).toContain('not UTF-8');
    expect(await post('\ufeff["José"]')).toEqual(['José']);
  });

  it('is one byte past the limit', async () => {
    const ask = await start();
    const post = (length) =>
      ask('/echo', {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: '{}'.padEnd(length),
      });
    expect([(await post(16_385)).status, (await post(16_384)).status]).toEqual([413, 200]);
  });
});

describe('the log', () => {
  const requests = () => logged.filter(({ path }) => path).map(({ msg, status }) => [msg, status]);
  const nextClose = async () => once((await once(server, 'request'))[1], 'close');

  it('has no status for a request that was never answered', async () => {
    const ask = await start();
    const [leaving, closed] = [new AbortController(), nextClose()];
    server.once('request', () => leaving.abort());
    await Promise.allSettled([ask('/never', { signal: leaving.signal }), closed]);
    expect(requests()).toEqual([['request cut off', undefined]]);
  });

  it('calls half an answer cut off, as the client does', async () => {
    const ask = await start();
    const closed = nextClose();
    await expect(ask('/half').then((response) => response.text())).rejects.toThrow();
    await closed;
    expect(requests()).toEqual([['request cut off', 200]]);
  });

  it.each([
    [1, undefined, '192.0.2.1, 10.0.0.1'],
    [0, undefined, '192.0.2.1'],
    [0, '2', '192.0.2.1, 10.0.0.1'],
    [0, '0', '192.0.2.1'],
  ])(
    'has %i warnings with TRUST_PROXY=%s for requests by way of %s',
    async (count, TRUST_PROXY, way) => {
      const ask = await start({ TRUST_PROXY });
      for (let turn = 0; turn < 2; turn += 1)
        await ask('/ping', { headers: { 'x-forwarded-for': way } });
      expect(logged.filter(({ msg }) => msg.includes('TRUST_PROXY'))).toHaveLength(count);
    },
  );
});
