import { FormattedMessage, useIntl } from 'react-intl';
import { STAGES, type Stage } from '../recording/stages';
import messages from './messages';
import styles from './styles.module.css';

export default function Loop({ reached }: { reached?: Record<Stage, boolean> }) {
  const { formatMessage } = useIntl();

  return (
    <ol className={styles.loop} aria-label={formatMessage(messages.loop)}>
      {STAGES.map((stage) => (
        <li key={stage} data-lit={reached?.[stage]}>
          <FormattedMessage {...messages[stage]} />
          {reached?.[stage] && (
            <span className={styles.tick} role="img" aria-label={formatMessage(messages.reached)}>
              ✓
            </span>
          )}
        </li>
      ))}
    </ol>
  );
}
