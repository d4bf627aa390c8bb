import { request as send } from 'node:http';
import { pipeline } from 'node:stream';
import type { RequestHandler } from 'express';
import { COMPILER_PORT } from './supervised';

/** The header with which the compiler says that what looks like a file is one of the app's routes. */
export const IS_ROUTE = 'x-is-route';

/** Fetches a file, or the stream of hot updates, from the compiler's process. */
export const compiledFiles: RequestHandler = (request, response, next) => {
  const { method, originalUrl: path, headers } = request;
  const target = { host: '127.0.0.1', port: process.env[COMPILER_PORT], method, path, headers };

  const asked = send(target, (answer) => {
    if (answer.statusCode === 404) {
      response.locals.isRoute = IS_ROUTE in answer.headers;
      answer.resume();
      return next();
    }
    response.writeHead(answer.statusCode ?? 502, answer.headers).flushHeaders();
    pipeline(answer, response, () => undefined);
  });
  // The compiler is restarting. The browser asks again, as it does after any lost connection.
  asked.on('error', () => response.destroy()).end();
};
