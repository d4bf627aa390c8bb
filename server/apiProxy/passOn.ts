import type { IncomingMessage } from 'node:http';
import type { Response } from 'express';
import { endToEnd } from './headers';

/** The site's other headers, its Content-Security-Policy above all, would break the back end's pages. */
const KEPT_SITE_HEADERS = ['strict-transport-security', 'x-content-type-options'];

/** In place of httpxy's own, which holds the headers back and copies those meant for one hop. */
export function passOn(answer: IncomingMessage, response: Response) {
  for (const name of response.getHeaderNames()) {
    if (!KEPT_SITE_HEADERS.includes(name)) response.removeHeader(name);
  }
  // The length goes last: Node garbles a UTF-8 file name in a Content-Disposition that follows it.
  const { 'content-length': length, ...headers } = endToEnd(answer.headers);
  for (const [name, value] of Object.entries({ ...headers, 'content-length': length })) {
    if (value !== undefined) response.setHeader(name, value);
  }
  // Node would send chunks to an HTTP/1.0 client that has sent `TE: chunked`.
  if (response.req.httpVersion === '1.0') response.useChunkedEncodingByDefault = false;

  response.writeHead(answer.statusCode ?? 502, answer.statusMessage);
  // Sends the headers at once. `flushHeaders` would encode their bytes outside ASCII a second time.
  response.write(Buffer.alloc(0));
  answer.once('end', () => response.addTrailers(answer.trailers)).pipe(response);
}
