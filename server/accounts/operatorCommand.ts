import { randomBytes } from 'node:crypto';
import { checkSignIn } from '../../app/shared/accounts/rules';
import type { Credentials } from '../../app/shared/accounts/types';
import { connectDatabase } from '../database';
import { createLog } from '../log';
import { runCommand } from '../runCommand';
import { loadSettings } from '../settings';
import { accountTables, type AccountQuery, type AccountSchema } from './tables';

/** Runs `npm run <script> -- <email>`. `work` gets that email and a new password, and gives what to print. */
export const operatorCommand = (
  script: string,
  work: (query: AccountQuery, credentials: Credentials) => Promise<string>,
) =>
  runCommand(async () => {
    // Made here, because one on the command line would show in the shell's history and in `ps`.
    const password = randomBytes(12).toString('hex');
    const [email, ...others] = process.argv.slice(2);
    const checked = checkSignIn({ email, password });
    if (!checked.ok || others.length > 0) {
      throw new Error(`Give one email and nothing else: npm run ${script} -- name@example.com`);
    }

    const context = { settings: loadSettings(), log: createLog('error') };
    const { query, close } = await connectDatabase<AccountSchema>(context, accountTables);
    console.log(await work(query, checked.values).finally(close));
  });
