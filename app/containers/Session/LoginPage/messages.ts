import { defineMessages } from 'react-intl';

export default defineMessages({
  signIn: { id: 'app.LoginPage.signIn', defaultMessage: 'Sign in' },
  intro: {
    id: 'app.LoginPage.welcome',
    defaultMessage: 'All it takes is your email and a password.',
  },
  usernameIntro: {
    id: 'app.LoginPage.usernameIntro',
    defaultMessage: 'Enter your username and your password.',
  },
  expired: {
    id: 'app.LoginPage.expired',
    defaultMessage: 'Your session has ended. Sign in again to go on where you left off.',
  },
  email: { id: 'app.LoginPage.email', defaultMessage: 'Email' },
  username: { id: 'app.LoginPage.username', defaultMessage: 'Username' },
  password: { id: 'app.LoginPage.password', defaultMessage: 'Password' },
  wrongUsername: {
    id: 'app.LoginPage.wrongUsername',
    defaultMessage: 'The username or the password is wrong.',
  },
  // @accounts-start
  createAccount: { id: 'app.LoginPage.createAccount', defaultMessage: 'Create account' },
  toSignIn: { id: 'app.LoginPage.toSignIn', defaultMessage: 'I have an account' },
  toCreateAccount: { id: 'app.LoginPage.toCreateAccount', defaultMessage: 'Create an account' },
  newPassword: {
    id: 'app.LoginPage.newPassword',
    defaultMessage: 'Password (at least {min} characters)',
  },
  forgot: { id: 'app.ForgotPage.title', defaultMessage: 'Forgot your password?' },
  hasNewPassword: {
    id: 'app.LoginPage.hasNewPassword',
    defaultMessage: 'Your password has been saved. Sign in with it.',
  },
  // @accounts-end
});
