import { FormattedMessage } from 'react-intl';
import messages from '../messages';
import UserLink from '../UserLink';
import captions from './messages';
import styles from './styles.module.css';

export default function Suggestions({ onLoad }: { onLoad: (user: string) => void }) {
  return (
    <div className={styles.suggestions}>
      <p>
        <FormattedMessage {...messages.idle} />
      </p>
      {Object.entries(captions).map(([user, caption]) => (
        <UserLink key={user} user={user} onLoad={onLoad}>
          <b>{user}</b> <FormattedMessage {...caption} />
        </UserLink>
      ))}
    </div>
  );
}
