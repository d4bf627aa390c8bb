import { defineMessages } from 'react-intl';

export default defineMessages({
  account: { id: 'app.Account.account', defaultMessage: 'Account' },
  signedInAs: { id: 'app.Account.signedInAs', defaultMessage: 'Signed in as' },
  changePassword: { id: 'app.Account.changePassword', defaultMessage: 'Change password' }, // @accounts
  signOut: { id: 'app.Account.signOut', defaultMessage: 'Sign out' },
  stillSignedIn: { id: 'app.Account.stillSignedIn', defaultMessage: 'You are still signed in.' },
});
