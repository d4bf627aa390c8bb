import { useState, type ComponentType } from 'react';
import { FormattedMessage } from 'react-intl';
import Button from 'components/Button';
import Providers from '../../Providers';
import messages from './messages';
import Panel from './Panel/Loadable';
import type { RenderApp } from './past/Moment';
import styles from './styles.module.css';

/** The button that opens the panel. The panel renders `app` a second time to show the past. */
export default function HowItWorks({ app: App }: { app: ComponentType }) {
  const [isOpen, setIsOpen] = useState(false);
  // Here, because importing `Providers` from the panel's chunk would make the main one larger.
  const renderApp: RenderApp = (props) => (
    <Providers {...props}>
      <App />
    </Providers>
  );

  return (
    <div className={styles.launcher}>
      <Button isPrimary onClick={() => setIsOpen(true)}>
        <FormattedMessage {...messages.title} />
      </Button>
      {isOpen && <Panel renderApp={renderApp} onClose={() => setIsOpen(false)} />}
    </div>
  );
}
