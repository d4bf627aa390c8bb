import { Router } from 'express';
import { noStore } from '../api/noStore';
import type { Api, ApiContext } from '../api/types';
import { connectDatabase } from '../database';
import { boardTables } from './database/migrations';
import type { Schema } from './database/schema';
import { linkRoutes } from './linkRoutes';

export async function createBoard(context: ApiContext): Promise<Api> {
  const { query, close } = await connectDatabase<Schema>(context, boardTables);
  return { router: Router().use(noStore, linkRoutes(query)), close };
}
