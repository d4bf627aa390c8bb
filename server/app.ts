import express, { type RequestHandler } from 'express';
import { createApi } from './api';

/** `site` serves everything that is not the API: webpack's middleware, or the built files. */
export function createApp(site: RequestHandler) {
  return express().disable('x-powered-by').use('/api', createApi()).use(site);
}
