import type { Request, RequestHandler } from 'express';
import type { ApiContext } from './types';

const contexts = new WeakMap<Request, ApiContext>();

export const attachContext =
  (context: ApiContext): RequestHandler =>
  (request, _response, next) => {
    contexts.set(request, context);
    next();
  };

/** For code that is given only the request. Undefined outside the API. */
export const contextOf = (request: Request) => contexts.get(request);
