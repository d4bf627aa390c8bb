import pino, { type Level, type Logger } from 'pino';

export type Log = Logger;

/** One line of JSON for each event, on standard output. */
export const createLog = (level: Level | 'silent'): Log =>
  pino({ level, timestamp: pino.stdTimeFunctions.isoTime });
