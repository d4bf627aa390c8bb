// npm run reset-password -- <email>
import { randomBytes } from 'node:crypto';
import { checkSignIn } from '../../app/shared/accounts/rules';
import { connectDatabase } from '../database';
import { createLog } from '../log';
import { runCommand } from '../runCommand';
import { loadSettings } from '../settings';
import { resetPassword } from './changePassword';
import { accountTables, type AccountSchema } from './tables';

runCommand(async () => {
  // Made here, because one on the command line would show in the shell's history and in `ps`.
  const password = randomBytes(12).toString('hex');
  const [email, ...others] = process.argv.slice(2);
  const checked = checkSignIn({ email, password });
  if (!checked.ok || others.length > 0) {
    throw new Error('Give one email and nothing else: npm run reset-password -- ada@example.com');
  }

  const context = { settings: loadSettings(), log: createLog('error') };
  const { query, close } = await connectDatabase<AccountSchema>(context, accountTables);
  try {
    await resetPassword(query, checked.values.email, password);
    console.log(`${checked.values.email} is signed out everywhere. New password: ${password}`);
  } finally {
    await close();
  }
});
