import { Component, type ErrorInfo, type ReactNode } from 'react';
import { defineMessages, FormattedMessage, useIntl } from 'react-intl';
import Button from 'components/Button';
import Notice from 'components/Notice';
import Page from 'components/Page';
import { useAppSelector } from 'store/hooks';
import { selectLocation } from 'store/selectors';
import reportError from 'utils/reportError';
import ReportOffer from './ReportOffer'; // @extras

const messages = defineMessages({
  title: { id: 'app.ErrorBoundary.title', defaultMessage: 'Something went wrong' },
  explanation: {
    id: 'app.ErrorBoundary.explanation',
    defaultMessage: 'This page stopped working.',
  },
  retry: { id: 'app.ErrorBoundary.retry', defaultMessage: 'Try again' },
  reload: { id: 'app.ErrorBoundary.reload', defaultMessage: 'Reload' },
});

interface CatchProps {
  /** The children get another try when this changes. */
  resetKey: unknown;
  fallback: (error: unknown, retry: () => void) => ReactNode;
  children: ReactNode;
}

interface State {
  caught: { error: unknown } | null;
}

/** Only a class can catch what its children throw. */
export class Catch extends Component<CatchProps, State> {
  override state: State = { caught: null };

  static getDerivedStateFromError(error: unknown): State {
    return { caught: { error } };
  }

  override componentDidCatch(error: unknown, { componentStack }: ErrorInfo) {
    reportError(error, componentStack ?? undefined);
  }

  override componentDidUpdate(previousProps: CatchProps, previousState: State) {
    if (previousState.caught && previousProps.resetKey !== this.props.resetKey) this.retry();
  }

  retry = () => this.setState({ caught: null });

  override render() {
    const { caught } = this.state;
    return caught ? this.props.fallback(caught.error, this.retry) : this.props.children;
  }
}

function Recovery(props: { error: unknown; onRetry: () => void }) {
  const { formatMessage } = useIntl();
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
      {/* @extras-start */}
      <ReportOffer error={props.error} />
      {/* @extras-end */}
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
