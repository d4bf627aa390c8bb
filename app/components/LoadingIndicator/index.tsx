import { useIntl } from 'react-intl';
import messages from './messages';
import styles from './styles.module.css';

export default function LoadingIndicator() {
  const label = useIntl().formatMessage(messages.loading);
  return <div role="progressbar" aria-label={label} className={styles.spinner} />;
}
