import { checkNewAccount } from '../../app/shared/accounts/rules';
import { createAccount, findAccount } from './accounts';
import { changeAccount } from './admin/changeAccount';
import { resetPassword } from './changePassword';
import { operatorCommand } from './operatorCommand';

operatorCommand('make-admin', async (query, credentials) => {
  async function create() {
    const checked = checkNewAccount(credentials);
    if (!checked.ok) throw new Error(`"${credentials.email}" is not a valid email.`);
    return createAccount(query, checked.values);
  }

  const found = await findAccount(query, credentials.email);
  const { id, email } = found ?? (await create());
  await changeAccount(query, id, { role: 'admin', isDisabled: false });
  if (found?.disabledSince) console.log(`${email} was disabled, and is enabled again.`);
  if (found?.passwordHash) {
    // Sign-up does not check that an address is the user's own.
    return `${email} is an admin now, with the password that it had. If someone else may have signed up with this email, run reset-password for it.`;
  }
  if (found) await resetPassword(query, email, credentials.password);
  return `${email} is an admin now. Password: ${credentials.password}`;
});
