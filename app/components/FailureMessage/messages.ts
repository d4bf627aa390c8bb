import { defineMessages } from 'react-intl';

/** By a failure's code. Ids never change, so that translations stay valid. */
export const failures = defineMessages({
  offline: {
    id: 'app.BoardFailure.offline',
    defaultMessage: 'The server did not answer. You may be offline: check your connection.',
  },
  unavailable: {
    id: 'app.FailureMessage.unavailable',
    defaultMessage: 'The server is not available right now. Try again in a moment.',
  },
  no_api: {
    id: 'app.FailureMessage.noApi',
    defaultMessage: 'This needs a server, and the site runs without one.',
  },
  unauthenticated: {
    id: 'app.BoardFailure.unauthenticated',
    defaultMessage: 'Your session had ended.',
  },
  forbidden: {
    id: 'app.FailureMessage.forbidden',
    defaultMessage: 'You are not allowed to do this.',
  },
  not_found: {
    id: 'app.FailureMessage.notFound',
    defaultMessage: 'It could not be found. It may have been deleted.',
  },
  conflict: {
    id: 'app.FailureMessage.conflict',
    defaultMessage: 'It has been changed in the meantime.',
  },
  duplicate: {
    id: 'app.FailureMessage.duplicate',
    defaultMessage: 'Another entry with these values already exists.',
  },
  in_use: {
    id: 'app.FailureMessage.inUse',
    defaultMessage: 'Other entries still refer to it. Change or delete those first.',
  },
  invalid_fields: {
    id: 'app.FailureMessage.invalidFields',
    defaultMessage: 'The server did not accept the input.',
  },
  too_many_attempts: {
    id: 'app.BoardFailure.tooManyAttempts',
    defaultMessage:
      'Too many attempts. Try again in {minutes, plural, one {# minute} other {# minutes}}.',
  },
  unexpected: {
    id: 'app.BoardFailure.unexpected',
    defaultMessage: 'The server could not handle the request.',
  },
});

export default defineMessages({
  usedBy: {
    id: 'app.FailureMessage.usedBy',
    defaultMessage: 'There are still {rows} that refer to it. Change or delete those first.',
  },
  retry: { id: 'app.BoardFailure.retry', defaultMessage: 'Try again' },
});
