import type { RequestHandler } from 'express';
import pino, { type Level, type Logger } from 'pino';

export type Log = Logger;

/** One line of JSON for each event, on standard output. */
export const createLog = (level: Level | 'silent'): Log =>
  pino({ level, timestamp: pino.stdTimeFunctions.isoTime });

/** Leaves out the query and the headers, which is where secrets travel. */
export function logRequests(log: Log): RequestHandler {
  return ({ method, path }, response, next) => {
    const start = performance.now();
    response.once('close', () => {
      const ms = Math.round(performance.now() - start);
      const { statusCode, headersSent, writableFinished } = response;
      // A WebSocket ends in no other way.
      const isWhole = writableFinished || statusCode === 101;
      const status = isWhole || headersSent ? statusCode : undefined;
      log.info({ method, path, status, ms }, isWhole ? 'request' : 'request cut off');
    });
    next();
  };
}
