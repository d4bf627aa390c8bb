import type { IncomingHttpHeaders } from 'node:http';
import type { Request } from 'express';
import { isUpgrade } from './upgrades';

/** RFC 9110, 7.6.1 and 11.7. Node throws on `Trailer` unless the body comes in chunks. */
const FOR_ONE_HOP = [
  'connection',
  'keep-alive',
  'proxy-authenticate',
  'proxy-authorization',
  'proxy-connection',
  'te',
  'trailer',
  'transfer-encoding',
  'upgrade',
];

/** The headers that are meant for the other end, not for this connection. */
export function endToEnd(headers: IncomingHttpHeaders): IncomingHttpHeaders {
  const named = (headers.connection ?? '').split(',').map((name) => name.trim().toLowerCase());
  // Without its length, a body would be read as the next request.
  const dropped = [...FOR_ONE_HOP, ...named.filter((name) => name !== 'content-length')];
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !dropped.includes(name)));
}

/** What a back end takes for a proxy's word on the visitor's address, the scheme or the URL. */
const PROXYS_WORD =
  /^(forwarded|x-forwarded|x-original-(url|uri|host|forwarded)|x-(rewrite-url|host|scheme|url-scheme|script-name)$|front-end-https|proxy$)|(^|-)(real|client|connecting|originating|remote)-(ip|addr)/;

/** With TRUST_PROXY, or else from this machine with the header that every proxy adds. */
function isFromTrustedProxy({ app, ips }: Request) {
  return ips.length > 0 || Number(app.get('trust proxy')) > 0;
}

export function forwardedHeaders(request: Request): IncomingHttpHeaders {
  const isTrusted = isFromTrustedProxy(request);
  // PHP, WSGI and Rack read `X_Real_IP` as `X-Real-IP`, and a proxy in front lets it through.
  const isForged = (name: string) =>
    PROXYS_WORD.test(name.replaceAll('_', '-')) && (!isTrusted || name.includes('_'));
  const headers = Object.fromEntries(
    Object.entries(endToEnd(request.headers)).filter(([name]) => !isForged(name)),
  );
  // Node has already answered it with 100 Continue.
  delete headers.expect;
  const encoding = request.get('transfer-encoding');
  return {
    ...headers,
    ...(encoding && { 'transfer-encoding': encoding }),
    ...(isUpgrade(request) && { connection: 'Upgrade', upgrade: 'websocket' }),
    'x-forwarded-for': request.ip ?? '',
    'x-forwarded-host': request.get('host') ?? '',
    'x-forwarded-proto': request.protocol,
  };
}
