import { resetPassword } from './changePassword';
import { operatorCommand } from './operatorCommand';

operatorCommand('reset-password', async (query, { email, password }) => {
  await resetPassword(query, email, password);
  return `${email} is signed out everywhere. New password: ${password}`;
});
