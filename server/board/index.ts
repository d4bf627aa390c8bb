import { Router } from 'express';
import type { Api, ApiContext } from '../api';
import { openDatabase } from './database';
import { linkRoutes } from './linkRoutes';
import { sessionRoutes } from './sessionRoutes';

export async function createBoard({ settings, log }: ApiContext): Promise<Api> {
  const { query, close } = await openDatabase(settings.databaseUrl, log);
  const router = Router()
    .use((_request, response, next) => {
      response.set('Cache-Control', 'no-store');
      next();
    })
    .use(sessionRoutes(query), linkRoutes(query));
  return { router, close };
}
