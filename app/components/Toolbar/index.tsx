import type { ReactNode } from 'react';
import styles from './styles.module.css';

/** A row of controls that wraps. The first stands at the start, and the others at the end. */
export default function Toolbar({ children }: { children: ReactNode }) {
  return <div className={styles.toolbar}>{children}</div>;
}
