import { once } from 'node:events';
import { createServer, request as send } from 'node:http';
import { connect, createServer as createRawServer } from 'node:net';
import { networkInterfaces } from 'node:os';
import { buffer, json, text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { startScript } from 'testing/processes';
import fc from 'testing/properties';
import { createApiProxy } from '../apiProxy';
import { routeUpgrades } from '../apiProxy/upgrades';
import { createApp } from '../app';
import { listen } from '../listen';
import { createLog } from '../log';

const HANDSHAKE = 'Connection: keep-alive, Upgrade\r\nUpgrade: websocket\r\n';
const SWITCHED =
  'HTTP/1.1 101 Switching Protocols\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n';

const running = [];
let handle, backEnd, front;

const ignore = () => {};
const portOf = (server) => server.address().port;

async function start(server, host = '127.0.0.1') {
  running.push(server);
  await once(server.listen(0, host), 'listening');
  return server;
}

async function startFront(target, basePath = '/shop/', trustProxy = 'loopback', prefix?) {
  const log = createLog('silent');
  const site = {
    headers: (_request, response, next) =>
      response.set('Content-Security-Policy', 'site') && next(),
    files: (_request, response) => response.send('The site'),
  };
  const settings = { basePath, trustProxy };
  const app = createApp({ api: createApiProxy(target, log, prefix).router, site, settings, log });
  front = await listen(app, { host: 'localhost', port: 0 });
  routeUpgrades(front, `${basePath}api`);
  running.push(front);
}

/** A back end that does as it likes with the socket. */
async function startRaw(onRequest) {
  const server = createRawServer((socket) =>
    socket.on('error', () => {}).once('data', () => onRequest(socket)),
  );
  await startFront(`http://127.0.0.1:${portOf(await start(server))}`);
}

async function echo(request, response) {
  const { method, url, headers } = request;
  response.end(JSON.stringify({ method, url, headers, body: await text(request) }));
}

beforeEach(async () => {
  handle = echo;
  backEnd = await start(createServer((...both) => handle(...both)));
  await startFront(`http://127.0.0.1:${portOf(backEnd)}/v2`);
});

afterEach(() => running.splice(0).forEach((server) => server.close().closeAllConnections?.()));

const open = (path, options = {}, port = portOf(front)) =>
  send({ host: '127.0.0.1', port, path, ...options })
    .on('error', () => {})
    .on(
      'socket',
      (socket) => socket.listeners('error').includes(ignore) || socket.on('error', ignore),
    );
const answerTo = async (request) => (await once(request, 'response'))[0];
const call = (path, options, body) => answerTo(open(path, options).end(body));
const closing = (stream) => new Promise((resolve) => stream.on('close', resolve));

function dial(bytes, port = portOf(front)) {
  const socket = connect(port, '127.0.0.1').setEncoding('latin1');
  socket.write(bytes, 'latin1');
  return socket;
}

async function readUntil(socket, end) {
  let read = '';
  for await (const chunk of socket.iterator({ destroyOnReturn: false })) {
    if ((read += chunk).endsWith(end)) return read;
  }
  throw new Error(`The stream ended without ${end}:\n${read}`);
}

describe('any exchange through API_PROXY', () => {
  const value = fc.stringMatching(/^[!-~\xa1-\xff]([ -~\xa1-\xff]{0,20}[!-~])?$/);
  const name = fc.oneof(
    fc.stringMatching(/^x-a[a-z0-9_.!-]{0,8}$/),
    fc.constantFrom(
      'cookie',
      'authorization',
      'origin',
      'range',
      'etag',
      'content-type',
      'content-encoding',
    ),
  );
  const message = fc.record({
    headers: fc.dictionary(name, value, { maxKeys: 5 }),
    chunks: fc.array(fc.uint8Array({ minLength: 1, maxLength: 70_000 }), { maxLength: 3 }),
    hasLength: fc.boolean(),
  });

  function write(outgoing, { headers, chunks, hasLength }) {
    for (const header of Object.entries(headers)) outgoing.setHeader(...header);
    if (hasLength) outgoing.setHeader('content-length', Buffer.concat(chunks).length);
    else outgoing.setHeader('transfer-encoding', 'chunked');
    for (const chunk of chunks) outgoing.write(chunk);
    return outgoing.end(Buffer.alloc(0));
  }

  async function read(incoming, { headers }) {
    const { method, url, statusCode } = incoming;
    const values = [...Object.keys(headers), 'content-length'].map((key) => incoming.headers[key]);
    return { method, url, statusCode, values, body: (await buffer(incoming)).toString('hex') };
  }

  it('looks to both ends as it does without it', async () => {
    const method = fc.constantFrom(...'GET HEAD POST PUT PATCH DELETE OPTIONS PROPFIND'.split(' '));
    const path = fc.stringMatching(
      /^(\/([a-z'{|;:@\\]|%2F|%20|%|a\.){0,5}){0,3}(\?[!"$-~]{0,12})?$/,
    );
    const status = fc.constantFrom(200, 201, 204, 206, 304, 401, 404, 418, 500, 503);

    await fc.assert(
      fc.asyncProperty(
        method,
        path,
        message,
        status,
        message,
        async (method, path, question, status, reply) => {
          async function exchange(root, port) {
            let seen;
            handle = async (request, response) => {
              seen = await read(request, question);
              write(Object.assign(response, { statusCode: status }), reply);
            };
            const answer = await answerTo(write(open(root + path, { method }, port), question));
            return [seen, await read(answer, reply)];
          }
          expect(await exchange('/shop/api')).toEqual(await exchange('/v2/api', portOf(backEnd)));
        },
      ),
    );
  });

  it('keeps a body that comes late when it offers HTTP/2, as curl --http2 does', async () => {
    const client = dial(
      'POST /shop/api/x HTTP/1.1\r\nHost: a\r\nConnection: Upgrade\r\nUpgrade: h2c\r\nContent-Length: 2\r\n\r\nh',
    );
    await once(backEnd, 'request');
    client.write('i');

    expect(await readUntil(client, '"body":"hi"}')).toMatch(/^HTTP\/1.1 200/);
  });

  it('is answered, whatever it says about the connection', async () => {
    const line = fc.constantFrom(
      ...['Trailer: x', 'TE: trailers, chunked', 'Keep-Alive: timeout=1', 'Proxy-Connection: a'],
      ...['Proxy-Authorization: a', 'Upgrade: h2c', 'Upgrade: websocket', 'Connection: upgrade'],
      ...[
        'Connection: x-hop\r\nX-Hop: 1',
        'Connection: content-length, host',
        'Expect: 100-continue',
      ],
    );
    const [method, version] = [
      fc.constantFrom('GET', 'POST', 'DELETE'),
      fc.constantFrom('1.0', '1.1'),
    ];

    await fc.assert(
      fc.asyncProperty(method, version, fc.uniqueArray(line), async (method, version, lines) => {
        const head = [
          `${method} /shop/api/x HTTP/${version}`,
          'Host: a',
          'Connection: close',
          ...lines,
        ];
        const answer = await text(dial(`${head.join('\r\n')}\r\nContent-Length: 2\r\n\r\nhi`));
        const { headers, body } = JSON.parse(/\{.*\}/.exec(answer)[0]);

        expect(body).toBe('hi');
        expect(
          Object.keys(headers)
            .filter((key) => !key.startsWith('x-forwarded-'))
            .sort(),
        ).toEqual(['connection', 'content-length', 'host']);
        expect(headers.connection).toBe('keep-alive');
      }),
    );
  });
});

describe('a request through API_PROXY', () => {
  it('says who asked, and names the back end as its host', async () => {
    const headers = {
      host: 'shop.test',
      'x-forwarded-for': '10.0.0.1, 192.0.2.1',
      'x-forwarded-proto': 'https',
    };
    expect((await json(await call('/shop/api/x', { headers }))).headers).toMatchObject({
      host: `127.0.0.1:${portOf(backEnd)}`,
      'x-forwarded-for': '192.0.2.1',
      'x-forwarded-host': 'shop.test',
      'x-forwarded-proto': 'https',
    });
  });

  const CLAIMS = [
    'forwarded',
    'x-real-ip',
    'x-forwarded-prefix',
    'x-original-url',
    'true-client-ip',
  ];

  it.each([
    ['a visitor on this machine', 'loopback', {}, []],
    ['a visitor who poses as a proxy', 0, { 'x-forwarded-for': '192.0.2.1' }, []],
    ['a proxy on this machine', 'loopback', { 'x-forwarded-for': '192.0.2.1' }, CLAIMS],
    ['a declared proxy', 1, {}, CLAIMS],
  ])('from %s passes on only what is believed', async (_, trustProxy, more, kept) => {
    await startFront(`http://127.0.0.1:${portOf(backEnd)}`, '/', trustProxy);
    const names = [...CLAIMS, 'x_forwarded_for', 'x-request-id'];
    const sent = { ...Object.fromEntries(names.map((name) => [name, 'claimed'])), ...more };
    const { headers } = await json(await call('/api/x', { headers: sent }));
    expect(names.filter((name) => name in headers)).toEqual([...kept, 'x-request-id']);
  });

  it.each([
    ['/shop/api/../%2e%2e/admin', '/v2/api/admin'],
    ['/shop/api/a\\..\\..\\admin?b=/../', '/v2/api/admin?b=/../'],
    ['http://other.test/shop/api//a', '/v2/api//a'],
    ['/shop/api/a%2F..%2Fb', '/v2/api/a%2F..%2Fb'],
    ['/shop/api/..%2fadmin', 'bad_request'],
    ['/shop/api/..;/admin', 'bad_request'],
  ])('for %s stays under /api', async (path, expected) => {
    const { url, code } = await json(await call(path));
    expect(url ?? code).toBe(expected);
  });

  const hasIPv6 = Object.values(networkInterfaces())
    .flat()
    .some(({ address }) => address === '::1');
  (hasIPv6 ? it : it.skip)('reaches a back end at an IPv6 address', async () => {
    await startFront(`http://[::1]:${portOf(await start(createServer(echo), '::1'))}`);
    // eslint-disable-next-line jest/no-standalone-expect
    expect((await json(await call('/shop/api/x'))).url).toBe('/api/x');
  });

  it('is cut off at the back end when the client leaves, while it uploads or downloads', async () => {
    handle = (_request, response) => response.write('a');
    for (const method of ['GET', 'POST']) {
      const request = open('/shop/api/x', { method });
      if (method === 'GET') request.end();
      else request.write('half');
      const [[, response]] = await Promise.all([once(backEnd, 'request'), answerTo(request)]);
      request.destroy();
      await closing(response);
      expect(response.writableEnded).toBe(false);
    }
  });

  it.each([
    ['reads on', (socket) => socket.resume()],
    ['stops reading', (socket) => socket.pause()],
    ['hangs up', (socket) => socket.destroy()],
  ])('gets the 413 of a back end that answers early and %s', async (_, then) => {
    await startRaw((socket) =>
      socket.write('HTTP/1.1 413 Too Large\r\nContent-Length: 2\r\n\r\nno', () => then(socket)),
    );
    for (let round = 0; round < 10; round++) {
      const head = 'POST /shop/api/x HTTP/1.1\r\nHost: a\r\nContent-Length: 8000000\r\n';
      const client = dial(`${head}Connection: ${round % 2 ? 'close' : 'keep-alive'}\r\n\r\n`);
      // As simple clients do, it reads only when it has sent everything.
      await promisify(client.write).call(client, Buffer.alloc(8_000_000));
      expect(await readUntil(client, 'no')).toMatch(/^HTTP\/1.1 413.*no$/s);
      client.destroy();
    }
  });
});

describe('an answer through API_PROXY', () => {
  function answerWith(headers, path = '/shop/api/x') {
    handle = (_request, response) => response.writeHead(302, headers).end();
    return call(path, { headers: { host: 'www.shop.test' } });
  }
  const own = (text) => text.replace('BACK', `127.0.0.1:${portOf(backEnd)}`);

  it.each([
    ['http://BACK/v2/api/a?b=%20#c', '/shop/api/a?b=%20#c'],
    ['https://BACK/v2/api', '/shop/api'],
    ['//BACK/v2/login', '/shop/login'],
    ['http://BACK', '/shop/'],
    ['/v2/api/caf\xc3\xa9', '/shop/api/caf\xc3\xa9'],
    ['http://www.shop.test/v2/api/a', '/shop/api/a'],
    ['/shop/done', '/shop/done'],
    ['http://www.shop.test/blog', 'http://www.shop.test/blog'],
    ['../b?c', '../b?c'],
    ['https://login.test/?to=http://back/', 'https://login.test/?to=http://back/'],
    ['http://[', 'http://['],
  ])('that leads to %s leads to %s', async (url, expected) => {
    const headersFor = (to) => ({
      location: to,
      'content-location': to,
      link: `<${to}>; rel=next`,
      refresh: `0; url=${to}`,
    });
    expect((await answerWith(headersFor(own(url)))).headers).toMatchObject(headersFor(expected));
  });

  it('does not turn a path into another host', async () => {
    await startFront(own('http://BACK'), '/');
    const { headers } = await answerWith({ location: own('http://BACK//evil.test') }, '/api/x');
    expect(new URL(headers.location, 'http://shop.test').href).toBe('http://shop.test//evil.test');
  });

  it('has each cookie scoped to the site', async () => {
    const cookies = {
      'a=1; Path=/v2/api; HttpOnly': 'a=1; Path=/shop/api; HttpOnly',
      'b=path=/v2;path=/v2/api/auth/': 'b=path=/v2; path=/shop/api/auth/',
      'c=3; Path=/v2': 'c=3; Path=/shop/',
      '__Host-d=4; Path=/; Secure': '__Host-d=4; Path=/; Secure',
      'e=5; Domain=back.test; Expires=Fri, 01 Jan 2100 00:00:00 GMT':
        'e=5; Expires=Fri, 01 Jan 2100 00:00:00 GMT',
      'f=6; Domain=.Shop.test': 'f=6; Domain=.Shop.test',
      'g=7; Domain=op.test': 'g=7',
    };
    const { headers } = await answerWith({ 'set-cookie': Object.keys(cookies) });
    expect(headers['set-cookie']).toEqual(Object.values(cookies));
  });

  it('keeps its compression and its trailers, and gets no policy from the site', async () => {
    handle = (_request, response) => {
      response
        .writeHead(200, { 'content-encoding': 'gzip', trailer: 'sum' })
        .addTrailers({ sum: '1' });
      response.end(gzipSync('hello'));
    };
    const answer = await call('/shop/api/x');
    expect([await buffer(answer), answer.trailers]).toEqual([gzipSync('hello'), { sum: '1' }]);
    expect(answer.headers).not.toHaveProperty('content-security-policy');
  });

  it('keeps a file’s name in UTF-8', async () => {
    const header = Buffer.from('attachment; filename="größe 日本.txt"').toString('latin1');
    await startRaw((socket) =>
      socket.end(
        `HTTP/1.1 200 OK\r\nContent-Length: 2\r\nContent-Disposition: ${header}\r\n\r\nhi`,
        'latin1',
      ),
    );
    expect((await call('/shop/api/x')).headers['content-disposition']).toBe(header);
  });

  it('reaches an HTTP/1.0 client without chunks or the back end’s own hop', async () => {
    handle = (_request, response) => {
      response.writeHead(200, { connection: 'x-hop', 'x-hop': '1', trailer: 'sum' }).write('a');
      response.end('b');
    };
    const answer = await text(
      dial('GET /shop/api/x HTTP/1.0\r\nConnection: keep-alive\r\nTE: chunked\r\n\r\n'),
    );
    expect(answer).toMatch(/\r\n\r\nab$/);
    expect(answer).not.toMatch(/hop|chunked|trailer/i);
  });

  it('streams: headers at once, events as they come, and a crash as a cut', async () => {
    let stream;
    handle = (_request, response) => (stream = response).writeHead(200).flushHeaders();
    const answer = (await call('/shop/api/events')).setEncoding('utf8');

    // Longer than an unused connection to the back end is kept.
    await setTimeout(1200);
    stream.write('data: 1\n\n');
    expect(await readUntil(answer, '\n\n')).toBe('data: 1\n\n');
    stream.destroy();
    await expect(text(answer)).rejects.toThrow('aborted');
  });

  it.each([
    '',
    'Not HTTP',
    'HTTP/1.1 099 Odd\r\n\r\n',
    'HTTP/1.1 200 O\x01K\r\nContent-Length: 900\r\n\r\n',
    `${SWITCHED}\r\n`,
  ])('is a 502 when the back end says %j', async (bytes) => {
    await startRaw((socket) => socket.end(bytes));
    const answer = await call('/shop/api/x');
    expect([answer.statusCode, (await json(answer)).code]).toEqual([502, 'bad_gateway']);
  });

  it('is a 502 while the back end is down, for an upload and a WebSocket too', async () => {
    await once(backEnd.close(), 'close');
    expect((await call('/shop/api/x', { method: 'PUT' }, Buffer.alloc(8_000_000))).statusCode).toBe(
      502,
    );
    expect(await text(dial(`GET /shop/api/x HTTP/1.1\r\nHost: a\r\n${HANDSHAKE}\r\n`))).toMatch(
      /^HTTP\/1.1 502.*bad_gateway/s,
    );
  });
});

describe('a WebSocket through API_PROXY', () => {
  const shake = (path, port) => dial(`GET ${path} HTTP/1.1\r\nHost: a\r\n${HANDSHAKE}\r\n`, port);

  function acceptSockets() {
    backEnd.on('upgrade', (_request, socket) => {
      socket.on('error', () => {}).write(`${SWITCHED}Set-Cookie: a=1; Path=/v2/api\r\n\r\nfirst`);
      socket.pipe(socket);
    });
  }

  it('carries bytes both ways, until either end is gone', async () => {
    acceptSockets();
    for (const end of ['client', 'back end']) {
      const client = shake('/shop/api/live?a=1');
      const [{ url, headers }, socket] = await once(backEnd, 'upgrade');
      expect([url, headers['x-forwarded-for']]).toEqual(['/v2/api/live?a=1', '127.0.0.1']);
      expect(await readUntil(client, 'first')).toMatch(/^HTTP\/1.1 101.*Path=\/shop\/api\r\n/s);
      client.write('\x00\xff', 'latin1');
      expect(await readUntil(client, '\xff')).toBe('\x00\xff');

      (end === 'client' ? client : socket).resetAndDestroy();
      await Promise.all([closing(client.resume()), closing(socket)]);
    }
  });

  it('gets the back end’s refusal', async () => {
    handle = (_request, response) => response.writeHead(401).end('Who?');
    expect(await text(shake('/shop/api/live'))).toMatch(/^HTTP\/1.1 401.*Who\?/s);
  });

  it.each(['/shop/live', '/shop/apiary'])('at %s is the site’s to answer', async (path) => {
    expect(await readUntil(shake(path), 'The site')).toMatch(/^HTTP\/1.1 200/);
  });

  it('is dropped when it jumps the queue', async () => {
    const first = 'GET /shop/api/x HTTP/1.1\r\nHost: a\r\n';
    handle = () => {};
    expect(await text(dial(`${first}\r\n${first}${HANDSHAKE}\r\n`))).toBe('');
  });

  it('and an event stream are closed on SIGTERM, while a request may finish', async () => {
    acceptSockets();
    let slow;
    handle = ({ url }, response) => {
      if (url === '/api/slow') slow = response;
      else response.writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders();
    };
    const env = { API_PROXY: `http://127.0.0.1:${portOf(backEnd)}` };
    const server = await startScript('server/tests/withoutSite.ts', { env });
    const { port } = new URL(server.url);
    const [socket, unused] = [shake('/api/live', port), dial('', port)];
    await readUntil(socket, 'first');
    const stream = await answerTo(open('/api/events', {}, port).end());
    const answer = answerTo(open('/api/slow', {}, port).end());
    await once(backEnd, 'request');

    const stopped = server.stop();
    await Promise.all(
      [socket, unused, stream].map((each) => closing(each.on('error', () => {}).resume())),
    );
    slow.end('Finished');
    expect(await text(await answer)).toBe('Finished');
    await stopped;
  });
});

describe('API_PROXY_PREFIX', () => {
  const own = (text) => text.replace('BACK', `127.0.0.1:${portOf(backEnd)}`);
  const startWith = (root, prefix, basePath = '/shop/') =>
    startFront(own(`http://BACK${root}`), basePath, 'loopback', prefix);

  async function answerWith(headers, path = '/shop/api/x') {
    handle = (_request, response) => response.writeHead(302, headers).end();
    return (await call(path, { headers: { host: 'shop.test' } })).headers;
  }

  it.each([
    ['', '', '/a?b', '/a?b'],
    ['', '', '', '/'],
    ['', '', '?b', '/?b'],
    ['', '', '//other.test/a', '//other.test/a'],
    ['/app', '', '/a', '/app/a'],
    ['/app', '/rest/v1', '/a', '/app/rest/v1/a'],
    ['/app', '', '/../admin', '/app/admin'],
    ['/app', '', '/..%2fadmin', 'bad_request'],
    ['/app', '', '/..%2fapi/a', 'bad_request'],
    ['', '/v2', '/..%2fapi/a', 'bad_request'],
    ['', '/rest/v1', '/..;/v2', 'bad_request'],
  ])('after %j, as %j, takes /api%s to %s', async (root, prefix, path, expected) => {
    await startWith(root, prefix);
    const { url, code } = await json(await call(`/shop/api${path}`));
    expect(url ?? code).toBe(expected);
  });

  it.each([
    ['', '', '/a/?b', '/shop/api/a/?b'],
    ['', '', 'http://BACK/a', '/shop/api/a'],
    ['', '', 'http://shop.test/a', '/shop/api/a'],
    ['', '', '/api/a', '/shop/api/api/a'],
    ['', '', '/shop/done', '/shop/done'],
    ['', '', 'https://login.test/a', 'https://login.test/a'],
    ['/app', '', '/app/a', '/shop/api/a'],
    ['/app', '/rest/v1', 'http://BACK/app/rest/v1/a', '/shop/api/a'],
    ['/app', '/rest/v1', 'http://shop.test/app/rest/v1', '/shop/api'],
    ['/app', '/rest/v1', '/app/rest/v10', '/shop/rest/v10'],
  ])('after %j, as %j, turns a link to %s into %s', async (root, prefix, url, expected) => {
    await startWith(root, prefix);
    const headersFor = (to) => ({
      location: to,
      'content-location': to,
      link: `<${to}>; rel=next`,
      refresh: `0; url=${to}`,
    });
    expect(await answerWith(headersFor(own(url)))).toMatchObject(headersFor(expected));
  });

  it('keeps a resource that is named as the site is within the API', async () => {
    await startWith('', '');
    const { location } = await answerWith({ location: '/shop/7' }, '/shop/api/shop');
    expect(location).toBe('/shop/api/shop/7');
  });

  it.each([
    ['', '/auth', '/api/auth'],
    ['', '/', '/'],
    ['/rest/v1', '/rest/v1/auth', '/api/auth'],
    ['/rest/v1', '/rest/', '/api'],
  ])('as %j, scopes a cookie for %s to %s', async (prefix, path, expected) => {
    await startWith('', prefix, '/');
    const headers = await answerWith({ 'set-cookie': `a=1; Path=${path}` }, '/api/x');
    expect(headers['set-cookie']).toEqual([`a=1; Path=${expected}`]);
  });

  it('holds for a WebSocket', async () => {
    await startWith('', '');
    const client = dial(`GET /shop/api/live HTTP/1.1\r\nHost: a\r\n${HANDSHAKE}\r\n`);
    const [{ url }, socket] = await once(backEnd, 'upgrade');
    socket.end(`${SWITCHED}Set-Cookie: a=1; Path=/live\r\n\r\n`);
    expect([url, await text(client)]).toEqual(['/live', expect.stringContaining('/shop/api/live')]);
  });
});

it('keeps an idle connection for longer than a load balancer does', async () => {
  expect((await call('/shop/api/x')).headers['keep-alive']).toBe('timeout=65');
});
