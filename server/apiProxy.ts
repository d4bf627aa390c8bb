import http, { type IncomingHttpHeaders } from 'node:http';
import https from 'node:https';
import { pipeline } from 'node:stream';
import { Router } from 'express';
import type { Api } from './api';
import type { Log } from './log';

const SILENCE_LIMIT_MS = 60_000;
const FOR_ONE_HOP = ['connection', 'keep-alive', 'upgrade', 'host'];

const passOn = (headers: IncomingHttpHeaders) =>
  Object.fromEntries(Object.entries(headers).filter(([name]) => !FOR_ONE_HOP.includes(name)));

/** Stands in for the built-in API: `/api/orders` goes to `<target>/api/orders`. */
export function createApiProxy(target: string, log: Log): Api {
  const { protocol, pathname } = new URL(target);
  const prefix = `${pathname.replace(/\/$/, '')}/api`;

  const router = Router().use((request, response) => {
    // Only the path is taken from the request, and with its `..` resolved, so it stays under /api.
    const { pathname: rest, search } = new URL(
      `http://host/${request.url.replace(/^(\w+:\/\/[^/]*)?\//, '')}`,
    );
    const forwarded = (protocol === 'https:' ? https : http).request(target, {
      method: request.method,
      path: prefix + rest + search,
      timeout: SILENCE_LIMIT_MS,
      headers: {
        ...passOn(request.headers),
        'x-forwarded-for': request.ip ?? '',
        'x-forwarded-host': request.get('host') ?? '',
        'x-forwarded-proto': request.protocol,
      },
    });

    forwarded.on('response', (answer) => {
      response.writeHead(answer.statusCode ?? 502, passOn(answer.headers));
      pipeline(answer, response, () => undefined);
    });
    forwarded.on('timeout', () => forwarded.destroy(new Error('The back end is silent.')));
    forwarded.on('error', (error) => {
      if (response.headersSent || response.destroyed) return;
      log.warn({ err: error }, 'API_PROXY did not answer');
      response.status(502).json({ code: 'bad_gateway', message: 'The back end did not answer.' });
    });
    response.on('close', () => response.writableFinished || forwarded.destroy());
    request.pipe(forwarded);
  });

  return { router, close: () => Promise.resolve() };
}
