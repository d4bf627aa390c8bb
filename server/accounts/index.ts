import type { Api, ApiContext } from '../api/types';
import { connectDatabase } from '../database';
import { accountRoutes } from './routes';
import { accountTables, type AccountSchema } from './tables';

export async function createAccounts(context: ApiContext): Promise<Api> {
  const { query, close } = await connectDatabase<AccountSchema>(context, accountTables);
  return { router: accountRoutes(query), close };
}
