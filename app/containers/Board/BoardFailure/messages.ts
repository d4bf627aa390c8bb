import { defineMessages } from 'react-intl';
import { failures as commonFailures } from 'components/FailureMessage/messages';
import sessionFailures from 'containers/Session/failures';

/** @deprecated Import them from the components. */
export { default } from 'components/FailureMessage/messages';
export { problems } from 'components/Field/messages';

const boardFailures = defineMessages({
  unavailable: {
    id: 'app.BoardFailure.unavailable',
    defaultMessage: 'The link board is not available right now. Try again in a moment.',
  },
  no_api: {
    id: 'app.BoardFailure.noApi',
    defaultMessage: 'The link board needs a server, and this site runs without one.',
  },
  not_author: {
    id: 'app.BoardFailure.notAuthor',
    defaultMessage: 'Only its author can delete a link.',
  },
});

export const failures = { ...commonFailures, ...sessionFailures, ...boardFailures };
