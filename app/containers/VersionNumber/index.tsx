import { useEffect } from 'react';
import { FormattedMessage } from 'react-intl';
import messages from './messages';
import styles from './styles.module.css';
import useSuit from './useSuit';

export default function VersionNumber() {
  const { serverVersion, submitLoadVersion } = useSuit();

  useEffect(() => {
    submitLoadVersion();
  }, [submitLoadVersion]);

  if (!serverVersion) return null;
  return (
    <span className={styles.version}>
      <FormattedMessage {...messages.version} values={{ version: serverVersion }} />
    </span>
  );
}
