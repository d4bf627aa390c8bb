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

export const forgot = defineMessages({
  title: { id: 'app.ForgotPage.title', defaultMessage: 'Forgot your password?' },
  intro: {
    id: 'app.ForgotPage.intro',
    defaultMessage: 'We will mail you a link with which you can choose a new one.',
  },
  email: { id: 'app.LoginPage.email', defaultMessage: 'Email' },
  submit: { id: 'app.ForgotPage.submit', defaultMessage: 'Send the link' },
  requested: {
    id: 'app.ForgotPage.requested',
    defaultMessage:
      'If there is an account with this email, the link is on its way. Look in your spam folder too.',
  },
});

export const reset = defineMessages({
  title: { id: 'app.ResetPage.title', defaultMessage: 'Choose a password' },
  repeated: { id: 'app.ResetPage.repeated', defaultMessage: 'Type it again' },
  differs: { id: 'app.ResetPage.differs', defaultMessage: 'The two passwords differ.' },
  submit: { id: 'app.ResetPage.submit', defaultMessage: 'Save the password' },
  invalidLink: {
    id: 'app.ResetPage.invalidLink',
    defaultMessage: 'This link has expired, has been used, or is not complete.',
  },
  askAgain: { id: 'app.ResetPage.askAgain', defaultMessage: 'Ask for a new link' },
});
