import { defineMessages } from 'react-intl';

export default defineMessages({
  title: { id: 'app.PasswordPage.title', defaultMessage: 'Change password' },
  intro: {
    id: 'app.PasswordPage.intro',
    defaultMessage: 'You stay signed in here, and are signed out everywhere else.',
  },
  currentPassword: { id: 'app.PasswordPage.current', defaultMessage: 'Current password' },
  newPassword: { id: 'app.PasswordPage.new', defaultMessage: 'New password' },
  hint: { id: 'app.PasswordPage.hint', defaultMessage: 'At least {min} characters' },
  submit: { id: 'app.PasswordPage.submit', defaultMessage: 'Change password' },
  changed: { id: 'app.PasswordPage.changed', defaultMessage: 'Your password has been changed.' },
});
