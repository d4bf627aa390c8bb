import { Router } from 'express';
import { ACCOUNTS_PATH } from '../../app/shared/accounts/paths';
import type { Api, ApiContext } from '../api/types';
import { connectDatabase } from '../database';
import { adminRoutes } from './admin/routes';
import { createMailer } from './mail';
import { resetRoutes } from './resetRoutes';
import { accountRoutes } from './routes';
import { accountTables, type AccountSchema } from './tables';

export async function createAccounts(context: ApiContext): Promise<Api> {
  const { query, close } = await connectDatabase<AccountSchema>(context, accountTables);
  const mailer = createMailer(context);
  const { isSignUpClosed } = context.settings;

  return {
    router: Router()
      .use(accountRoutes(query, { isSignUpClosed, hasMail: Boolean(mailer) }))
      .use(resetRoutes(query, mailer))
      .use(ACCOUNTS_PATH, adminRoutes(query, mailer)),
    async close() {
      await mailer?.close();
      await close();
    },
  };
}
