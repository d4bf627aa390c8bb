import { defineMessages } from 'react-intl';

export const problems = defineMessages({
  required: { id: 'app.BoardFailure.required', defaultMessage: 'Fill in this field.' },
  invalid: {
    id: 'app.BoardFailure.invalid',
    defaultMessage:
      '{field, select, url {Enter an http(s) address without a login, such as example.com/page.} email {Enter an email address, such as name@example.com.} other {Remove the characters that cannot be shown.}}',
  },
  too_short: { id: 'app.BoardFailure.tooShort', defaultMessage: 'Use at least {min} characters.' },
  too_long: { id: 'app.BoardFailure.tooLong', defaultMessage: 'Use at most {max} characters.' },
});

export const failures = defineMessages({
  offline: {
    id: 'app.BoardFailure.offline',
    defaultMessage: 'The server did not answer. You may be offline: check your connection.',
  },
  unavailable: {
    id: 'app.BoardFailure.unavailable',
    defaultMessage: 'The link board is not available right now. Try again in a moment.',
  },
  no_api: {
    id: 'app.BoardFailure.noApi',
    defaultMessage: 'The link board needs a server, and this site runs without one.',
  },
  unauthenticated: {
    id: 'app.BoardFailure.unauthenticated',
    defaultMessage: 'Your session had ended.',
  },
  invalid_csrf_token: {
    id: 'app.BoardFailure.invalidCsrfToken',
    defaultMessage: 'Your session could not be confirmed. Allow cookies, and try again.',
  },
  wrong_credentials: {
    id: 'app.BoardFailure.wrongCredentials',
    defaultMessage: 'The email or the password is wrong.',
  },
  email_taken: {
    id: 'app.BoardFailure.emailTaken',
    defaultMessage: 'There is already an account with this email. Sign in instead.',
  },
  too_many_attempts: {
    id: 'app.BoardFailure.tooManyAttempts',
    defaultMessage:
      'Too many attempts. Try again in {minutes, plural, one {# minute} other {# minutes}}.',
  },
  not_author: {
    id: 'app.BoardFailure.notAuthor',
    defaultMessage: 'Only its author can delete a link.',
  },
  unexpected: {
    id: 'app.BoardFailure.unexpected',
    defaultMessage: 'The server could not handle the request.',
  },
});

export default defineMessages({
  retry: { id: 'app.BoardFailure.retry', defaultMessage: 'Try again' },
});
