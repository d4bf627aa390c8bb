import { defineMessages } from 'react-intl';

export default defineMessages({
  impossibleName: {
    id: 'app.FailureNotice.impossibleName',
    defaultMessage:
      'That cannot be a GitHub name. A name has up to 39 letters, digits, hyphens or underscores.',
  },
  unknownUser: {
    id: 'app.FailureNotice.unknownUser',
    defaultMessage: 'GitHub has no user or organisation named “{user}”.',
  },
  rateLimit: {
    id: 'app.FailureNotice.rateLimit',
    defaultMessage: 'GitHub’s rate limit is reached. It ends at {endsAt, time, medium}.',
  },
  offline: {
    id: 'app.FailureNotice.offline',
    defaultMessage: 'GitHub could not be reached. You may be offline: check your connection.',
  },
  timeout: {
    id: 'app.FailureNotice.timeout',
    defaultMessage: 'GitHub took too long to answer.',
  },
  serverError: {
    id: 'app.FailureNotice.serverError',
    defaultMessage: 'GitHub had a server error ({status}). It is usually over soon.',
  },
  refused: {
    id: 'app.FailureNotice.refused',
    defaultMessage: 'GitHub refused the request ({status}).',
  },
  unreadable: {
    id: 'app.FailureNotice.unreadable',
    defaultMessage:
      'GitHub’s answer could not be read. A proxy or a Wi-Fi login may be in the way.',
  },
  retry: { id: 'app.FailureNotice.retry', defaultMessage: 'Try again' },
});
