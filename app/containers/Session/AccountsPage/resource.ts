import { ownEndpoints } from 'api/endpoints';
import createResource from 'containers/Resource/createResource';
import { accountDescription, type AccountValues, type ListedAccount } from 'shared/accounts/admin';
import access from '../access';
import messages, { labels } from './messages';

const KEY = 'adminAccounts';

const usual = ownEndpoints<ListedAccount, AccountValues>(accountDescription.path);

export default createResource({
  key: KEY,
  description: accountDescription,
  // An account has no version, so the saga looks for another admin's change before it saves.
  api: { ...usual, checksVersion: false, exportUrl: undefined },
  access,
  messages,
  labels,
  failures: { email_taken: messages.taken, last_admin: messages.lastAdmin },
});
