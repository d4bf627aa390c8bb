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
