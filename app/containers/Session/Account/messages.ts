import { defineMessages } from 'react-intl';

export default defineMessages({
  account: { id: 'app.Account.account', defaultMessage: 'Account' },
  signedInAs: { id: 'app.Account.signedInAs', defaultMessage: 'Signed in as' },
  // @accounts-start
  changePassword: { id: 'app.Account.changePassword', defaultMessage: 'Change password' },
  accounts: { id: 'app.Account.accounts', defaultMessage: 'Manage accounts' },
  // @accounts-end
  signOut: { id: 'app.Account.signOut', defaultMessage: 'Sign out' },
  stillSignedIn: { id: 'app.Account.stillSignedIn', defaultMessage: 'You are still signed in.' },
});
