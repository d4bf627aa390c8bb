import type { ReactNode } from 'react';
import { Link, type LinkProps } from 'react-router-dom';
import buttonStyles from 'components/Button/styles.module.css';
import styles from './styles.module.css';

interface Props extends Omit<LinkProps, 'className'> {
  isPrimary?: boolean;
}

/** A link that looks like a button. */
export default function ButtonLink({ isPrimary = false, ...rest }: Props) {
  const look = isPrimary ? buttonStyles.primary : buttonStyles.button;
  return <Link className={`${look} ${styles.link}`} {...rest} />;
}

/** The same look, for a file that the browser saves. */
export function DownloadLink({ href, children }: { href: string; children: ReactNode }) {
  return (
    <a href={href} download className={`${buttonStyles.button} ${styles.link}`}>
      {children}
    </a>
  );
}
