import type { IncomingMessage } from 'node:http';
import { urlToHttpOptions } from 'node:url';
import { Router, type Request, type Response } from 'express';
import { createProxyServer } from 'httpxy';
import { answerErrors } from '../api/errors';
import type { Api } from '../api/types';
import type { Log } from '../log';
import { createAgent } from './agent';
import { closeAfterUpload } from './closeAfterUpload';
import { forwardedHeaders } from './headers';
import { passOn } from './passOn';
import { pathUnderApi } from './path';
import { rewriteForSite } from './rewrite';
import { isUpgrade } from './upgrades';

/** Stands in for the built-in API: `/api/orders` goes to `<target><prefix>/orders`. */
export function createApiProxy(target: string, log: Log, prefix = '/api'): Api {
  const backEnd = new URL(target);
  const agent = createAgent(backEnd);
  // httpxy would look up an IPv6 address with its brackets on.
  const { protocol, host, port } = backEnd;
  const address = { protocol, host, port, hostname: urlToHttpOptions(backEnd).hostname ?? '' };

  function forward(request: Request, response: Response) {
    const rewrite = rewriteForSite(backEnd, prefix, request);
    request.url = backEnd.pathname.replace(/\/$/, '') + prefix + pathUnderApi(request, prefix);
    request.headers = { ...forwardedHeaders(request), host };
    closeAfterUpload(request);

    let isAnswered = false;
    function fail(error: unknown) {
      if (isAnswered || response.destroyed) return;
      isAnswered = true;
      log.warn(
        { cause: String(error), code: (error as { code?: string }).code },
        'API_PROXY did not answer',
      );
      // Read to its end, or a client that is still uploading would not get to see the answer.
      request.unpipe().resume();
      response.statusMessage = 'Bad Gateway';
      response.status(502).json({ code: 'bad_gateway', message: 'The back end did not answer.' });
    }

    function onAnswer(answer: IncomingMessage) {
      isAnswered = true;
      rewrite(answer.headers);
      response.statusCode = answer.statusCode ?? 502;
    }

    const proxy = createProxyServer({ target: address, agent, selfHandleResponse: true })
      .on('error', fail)
      .on('proxyReqWs', (outgoing) => outgoing.on('upgrade', onAnswer).on('response', onAnswer))
      .on('proxyReq', (outgoing) => outgoing.on('close', () => fail('The connection was closed.')))
      .on('proxyRes', (answer) => {
        try {
          rewrite(answer.headers);
          passOn(answer, response);
          isAnswered = true;
        } catch (error) {
          // Node reads some answers that it refuses to write, such as one with the status 099.
          for (const name of response.getHeaderNames()) response.removeHeader(name);
          fail(error);
          answer.destroy();
        }
      });

    const done = isUpgrade(request)
      ? proxy.ws(request, request.socket, {})
      : proxy.web(request, response);
    done.catch(fail);
  }

  return {
    router: Router().use(forward, answerErrors(log)),
    close: () => Promise.resolve(agent.destroy()),
  };
}
