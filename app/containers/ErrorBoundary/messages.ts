import { defineMessages } from 'react-intl';

export default defineMessages({
  title: { id: 'app.ErrorBoundary.title', defaultMessage: 'Something went wrong' },
  explanation: {
    id: 'app.ErrorBoundary.explanation',
    defaultMessage: 'This page stopped working.',
  },
  retry: { id: 'app.ErrorBoundary.retry', defaultMessage: 'Try again' },
  reload: { id: 'app.ErrorBoundary.reload', defaultMessage: 'Reload' },
});
