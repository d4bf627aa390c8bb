import { useContext, type ReactNode } from 'react';
import { FormattedMessage, useIntl } from 'react-intl';
import Button from 'components/Button';
import Notice from 'components/Notice';
import Page from 'components/Page';
import { useAppSelector } from 'store/hooks';
import { selectLocation } from 'store/selectors';
import { Catch } from './Catch';
import { ErrorDetails } from './ErrorDetails';
import messages from './messages';

export { Catch };

function Recovery(props: { error: unknown; onRetry: () => void }) {
  const { formatMessage } = useIntl();
  const renderDetails = useContext(ErrorDetails);
  const actions = (
    <>
      <Button isPrimary onClick={props.onRetry}>
        <FormattedMessage {...messages.retry} />
      </Button>
      <Button onClick={() => window.location.reload()}>
        <FormattedMessage {...messages.reload} />
      </Button>
    </>
  );

  return (
    <Page title={formatMessage(messages.title)}>
      <Notice isError actions={actions}>
        <FormattedMessage {...messages.explanation} />
      </Notice>
      {renderDetails(props.error)}
    </Page>
  );
}

export default function ErrorBoundary({ children }: { children: ReactNode }) {
  return (
    <Catch
      resetKey={useAppSelector(selectLocation)}
      fallback={(error, retry) => <Recovery error={error} onRetry={retry} />}
    >
      {children}
    </Catch>
  );
}
