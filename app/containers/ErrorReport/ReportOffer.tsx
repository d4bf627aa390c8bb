import { useState } from 'react';
import { defineMessages, FormattedMessage } from 'react-intl';
import Button from 'components/Button';
import Notice from 'components/Notice';
import { useAppStore } from 'store/hooks';
import { downloadReport } from './report';

const messages = defineMessages({
  offer: {
    id: 'app.ErrorBoundary.offer',
    defaultMessage:
      'If it happens again, send us the report: it holds the app’s state and last actions, without passwords or tokens.',
  },
  download: { id: 'app.ErrorBoundary.download', defaultMessage: 'Download report' },
  downloadFailed: {
    id: 'app.ErrorBoundary.downloadFailed',
    defaultMessage: 'The report could not be made.',
  },
});

export default function ReportOffer({ error }: { error: unknown }) {
  const store = useAppStore();
  const [hasFailed, setHasFailed] = useState(false);

  function download() {
    try {
      downloadReport(store, error);
      setHasFailed(false);
    } catch {
      setHasFailed(true);
    }
  }

  const button = (
    <Button onClick={download}>
      <FormattedMessage {...messages.download} />
    </Button>
  );
  return (
    <Notice isError={hasFailed} actions={button}>
      <FormattedMessage {...(hasFailed ? messages.downloadFailed : messages.offer)} />
    </Notice>
  );
}
