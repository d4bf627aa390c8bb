import { defineMessages, FormattedMessage } from 'react-intl';
import styles from './exercise.module.css';

const messages = defineMessages({
  count: {
    id: 'app.Followers.count',
    defaultMessage: '{count, plural, one {# person follows} other {# people follow}}',
  },
});

export function Followers({ count }: { count: number }) {
  return (
    <span className={styles.followers}>
      <FormattedMessage {...messages.count} values={{ count }} />
    </span>
  );
}

/** Takes the place of app/translations/de.json. */
export const german = {
  'app.Followers.count': '{count, plural, one {# Person folgt} other {# Personen folgen}}',
};
