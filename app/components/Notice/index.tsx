import type { ReactNode } from 'react';
import { Icon } from 'components/IconButton';
import styles from './styles.module.css';

interface Props {
  isError?: boolean;
  actions?: ReactNode;
  children: ReactNode;
}

/** What stands where content would be: an empty state or a failure. */
export default function Notice({ isError = false, actions, children }: Props) {
  return (
    <div className={isError ? styles.error : styles.notice}>
      {isError && <Icon name="alert" />}
      <p role={isError ? 'alert' : undefined}>{children}</p>
      {actions && <div className={styles.actions}>{actions}</div>}
    </div>
  );
}
