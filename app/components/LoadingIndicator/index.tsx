import { defineMessages, useIntl } from 'react-intl';
import styles from './styles.module.css';

const messages = defineMessages({
  loading: { id: 'app.LoadingIndicator.loading', defaultMessage: 'Loading' },
});

export default function LoadingIndicator() {
  const label = useIntl().formatMessage(messages.loading);
  return <div role="progressbar" aria-label={label} className={styles.spinner} />;
}
