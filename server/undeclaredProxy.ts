import type { RequestHandler } from 'express';
import type { Log } from './log';

/** For a server without TRUST_PROXY. Warns once, when a request has come by more proxies than it believes. */
export function warnOfUndeclaredProxy(log: Log): RequestHandler {
  let hasWarned = false;
  return (request, _response, next) => {
    const hops = request.get('x-forwarded-for')?.split(',').length ?? 0;
    if (!hasWarned && hops > request.ips.length) {
      hasWarned = true;
      log.warn(
        `A request came through a proxy at ${request.ip}, but TRUST_PROXY is not set. So all ` +
          'visitors count as that address, and share its limits. Set TRUST_PROXY to the number ' +
          'of proxies in front of this server, or to 0 if there is none.',
      );
    }
    next();
  };
}
