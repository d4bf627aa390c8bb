import { defineMessages } from 'react-intl';

export default defineMessages({
  title: { id: 'app.AccountsPage.title', defaultMessage: 'Accounts' },
  one: { id: 'app.AccountsPage.one', defaultMessage: 'account' },
  many: { id: 'app.AccountsPage.many', defaultMessage: 'accounts' },
  create: { id: 'app.AccountsPage.create', defaultMessage: 'Invite someone' },
  inviteHint: {
    id: 'app.AccountsPage.inviteHint',
    defaultMessage: 'When you save, they get a mail with a link to choose a password.',
  },
  emailHint: { id: 'app.AccountsPage.emailHint', defaultMessage: 'It cannot be changed.' },
  taken: {
    id: 'app.AccountsPage.taken',
    defaultMessage: 'This person has an account already. If it is disabled, enable it in the list.',
  },
  disabledHint: {
    id: 'app.AccountsPage.disabledHint',
    defaultMessage: 'Signs them out and keeps them out. What they have entered stays.',
  },
  lastAdmin: {
    id: 'app.AccountsPage.lastAdmin',
    defaultMessage: 'This is the last admin. Make another account an admin first.',
  },
});

export const labels = defineMessages({
  email: { id: 'app.LoginPage.email', defaultMessage: 'Email' },
  role: { id: 'app.AccountsPage.role', defaultMessage: 'Role' },
  status: { id: 'app.AccountsPage.status', defaultMessage: 'Status' },
  isDisabled: { id: 'app.AccountsPage.disabled', defaultMessage: 'Disabled' },
  locale: { id: 'app.AccountsPage.locale', defaultMessage: 'Language of the mail' },
});

export const roles = defineMessages({
  user: { id: 'app.AccountsPage.user', defaultMessage: 'User' },
  admin: { id: 'app.AccountsPage.admin', defaultMessage: 'Admin' },
});

export const statuses = defineMessages({
  invited: { id: 'app.AccountsPage.invited', defaultMessage: 'Invited' },
  active: { id: 'app.AccountsPage.active', defaultMessage: 'Active' },
  disabled: { id: 'app.AccountsPage.disabled', defaultMessage: 'Disabled' },
});
