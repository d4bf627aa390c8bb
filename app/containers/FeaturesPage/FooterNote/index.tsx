import { defineMessage, FormattedMessage } from 'react-intl';
import styles from './styles.module.css';

const note = defineMessage({
  id: 'app.Layout.note',
  defaultMessage: 'A base to build on. MIT licensed.',
});

export default function FooterNote() {
  return (
    <p className={styles.note}>
      <FormattedMessage {...note} />
    </p>
  );
}
