import { useState } from 'react';
import { FormattedMessage, useIntl } from 'react-intl';
import Button from 'components/Button';
import Notice from 'components/Notice';
import Page from 'components/Page';
import { useAppStore } from 'store/hooks';
import messages from './messages';

export default function Recovery({ error, onRetry }: { error: unknown; onRetry: () => void }) {
  const { formatMessage } = useIntl();
  const store = useAppStore();
  const [downloadFailed, setDownloadFailed] = useState(false);

  function download() {
    setDownloadFailed(false);
    import(/* webpackChunkName: "report" */ './report')
      .then(({ downloadReport }) => downloadReport(store, error))
      .catch(() => setDownloadFailed(true));
  }

  return (
    <Page title={formatMessage(messages.title)}>
      <Notice
        isError
        actions={
          <>
            <Button isPrimary onClick={onRetry}>
              <FormattedMessage {...messages.retry} />
            </Button>
            <Button onClick={() => window.location.reload()}>
              <FormattedMessage {...messages.reload} />
            </Button>
            <Button onClick={download}>
              <FormattedMessage {...messages.download} />
            </Button>
          </>
        }
      >
        <FormattedMessage {...(downloadFailed ? messages.downloadFailed : messages.explanation)} />
      </Notice>
    </Page>
  );
}
