import { useState, type ComponentType } from 'react';
import { FormattedMessage } from 'react-intl';
import Button from 'components/Button';
import messages from './messages';
import Panel from './Panel/Loadable';
import styles from './styles.module.css';

/** The button that opens the panel. The panel renders `app` a second time to show the past. */
export default function HowItWorks({ app }: { app: ComponentType }) {
  const [isOpen, setIsOpen] = useState(false);

  return (
    <div className={styles.launcher}>
      <Button isPrimary onClick={() => setIsOpen(true)}>
        <FormattedMessage {...messages.title} />
      </Button>
      {isOpen && <Panel app={app} onClose={() => setIsOpen(false)} />}
    </div>
  );
}
