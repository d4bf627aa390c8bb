import { isUtf8 } from 'node:buffer';
import type { IncomingMessage, ServerResponse } from 'node:http';
import express from 'express';
import { ApiError, bodyTooLarge } from './errors';

/** The parser would store U+FFFD for each letter of a body in another encoding. */
function verify(_request: unknown, _response: unknown, body: Buffer, encoding: string) {
  if (encoding === 'utf-8' && !isUtf8(body)) {
    throw new ApiError(400, 'invalid_json', 'The body is not UTF-8.');
  }
}

/** `express.json`, except that it does not read a body that is too large to its end before it says so. */
export function jsonBody(maxBytes: number) {
  const parse = express.json({ limit: maxBytes, verify });

  return (request: IncomingMessage, response: ServerResponse, next: (error?: unknown) => void) => {
    const { 'content-type': type = '', 'content-length': declared } = request.headers;
    if (!/^application\/json/i.test(type)) return parse(request, response, next);
    if (Number(declared) > maxBytes) return next(bodyTooLarge(maxBytes));

    let [received, isDone] = [0, false];
    function finish(error?: unknown) {
      request.off('data', count);
      if (!isDone) next(error);
      isDone = true;
    }
    // A body that comes in chunks declares no length.
    function count({ length }: Buffer) {
      received += length;
      if (received > maxBytes) finish(bodyTooLarge(maxBytes));
    }
    request.on('data', count);
    parse(request, response, finish);
  };
}
