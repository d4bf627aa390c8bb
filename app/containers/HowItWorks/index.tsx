import { useState, type ComponentType } from 'react';
import { FormattedMessage } from 'react-intl';
import Button from 'components/Button';
import StoreProviders from 'containers/App/StoreProviders';
import { Catch } from 'containers/ErrorBoundary/Catch';
import messages from './messages';
import Panel from './Panel/Loadable';
import type { RenderApp } from './past/Moment';
import styles from './styles.module.css';

const showFailure = () => (
  <p role="alert">
    <FormattedMessage {...messages.unavailable} />
  </p>
);

/** The button that opens the panel. The panel renders `app` a second time to show the past. */
export default function HowItWorks({ app: App }: { app: ComponentType }) {
  // A count, so that a further click tries again when the panel's download has failed.
  const [clicks, setClicks] = useState(0);
  // Here, because importing the providers from the panel's chunk would make the main one larger.
  const renderApp: RenderApp = (props) => (
    <StoreProviders {...props}>
      <App />
    </StoreProviders>
  );

  return (
    <div className={styles.launcher}>
      <Button onClick={() => setClicks(clicks + 1)}>
        <FormattedMessage {...messages.title} />
      </Button>
      <Catch resetKey={clicks} fallback={showFailure}>
        {clicks > 0 && <Panel renderApp={renderApp} onClose={() => setClicks(0)} />}
      </Catch>
    </div>
  );
}
