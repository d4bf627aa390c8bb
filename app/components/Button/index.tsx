import type { ButtonHTMLAttributes } from 'react';
import styles from './styles.module.css';

interface Props extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'className'> {
  isPrimary?: boolean;
}

export default function Button({ isPrimary = false, ...rest }: Props) {
  return <button type="button" className={isPrimary ? styles.primary : styles.button} {...rest} />;
}
