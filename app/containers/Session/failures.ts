import { defineMessages } from 'react-intl';

const failures = defineMessages({
  invalid_csrf_token: {
    id: 'app.BoardFailure.invalidCsrfToken',
    defaultMessage: 'Your session could not be confirmed. Allow cookies, and try again.',
  },
  wrong_credentials: {
    id: 'app.BoardFailure.wrongCredentials',
    defaultMessage: 'The email or the password is wrong.',
  },
  // @accounts-start
  email_taken: {
    id: 'app.BoardFailure.emailTaken',
    defaultMessage: 'There is already an account with this email. Sign in instead.',
  },
  account_disabled: {
    id: 'app.Session.accountDisabled',
    defaultMessage: 'This account has been disabled. Ask an admin to enable it again.',
  },
  sign_up_closed: {
    id: 'app.Session.signUpClosed',
    defaultMessage: 'New accounts are by invitation only.',
  },
  no_mail: {
    id: 'app.Session.noMail',
    defaultMessage: 'This site cannot send mail. Ask the people who run it.',
  },
  // @accounts-end
});

/** The `explanations` for a `FailureMessage` after any call that went through ./callApi. */
export default { ...failures, user_changed: failures.invalid_csrf_token };
