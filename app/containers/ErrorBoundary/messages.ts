import { defineMessages } from 'react-intl';

export default defineMessages({
  title: { id: 'app.ErrorBoundary.title', defaultMessage: 'Something went wrong' },
  explanation: {
    id: 'app.ErrorBoundary.explanation',
    defaultMessage:
      'This page stopped working. If it happens again, send us the report: it holds the app’s state and last actions, without passwords or tokens.',
  },
  retry: { id: 'app.ErrorBoundary.retry', defaultMessage: 'Try again' },
  reload: { id: 'app.ErrorBoundary.reload', defaultMessage: 'Reload' },
  download: { id: 'app.ErrorBoundary.download', defaultMessage: 'Download report' },
  downloadFailed: {
    id: 'app.ErrorBoundary.downloadFailed',
    defaultMessage: 'The report could not be made. Check your connection and try again.',
  },
});
