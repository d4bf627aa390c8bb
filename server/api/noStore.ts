import type { RequestHandler } from 'express';

/** Keeps the answers of the routes after it out of every cache. */
export const noStore: RequestHandler = (_request, response, next) => {
  response.set('Cache-Control', 'no-store');
  next();
};
