import { defineMessage, useIntl } from 'react-intl';
import { Link } from 'react-router-dom';
import { Icon } from 'components/IconButton';
import { signInLocation } from '../signInLocation';
import styles from './styles.module.css';

// Not in messages.ts, which would then be part of every page's download.
const signIn = defineMessage({ id: 'app.Account.signIn', defaultMessage: 'Sign in' });

export default function SignInLink() {
  const label = useIntl().formatMessage(signIn);

  return (
    <Link to={signInLocation} className={styles.signIn} aria-label={label}>
      <Icon name="person" />
      <span>{label}</span>
    </Link>
  );
}
