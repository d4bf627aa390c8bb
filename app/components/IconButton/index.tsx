import { forwardRef, type ButtonHTMLAttributes } from 'react';
import styles from './styles.module.css';

// Strokes on a grid of 24 by 24.
const paths = {
  menu: 'M4 6h16M4 12h16M4 18h16',
  close: 'M6 6l12 12M18 6 6 18',
  alert: 'M12 4 2 21h20zM12 11v4M12 18h0',
  check: 'm5 13 5 5 9-11',
  add: 'M12 5v14M5 12h14',
  bin: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13',
  person: 'M4 21a8 7 0 0 1 16 0M8 7a4 4 0 0 0 8 0 4 4 0 0 0-8 0',
};

export type IconName = keyof typeof paths;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg className={styles.icon} viewBox="0 0 24 24" aria-hidden>
      <path d={paths[name]} />
    </svg>
  );
}

interface Props extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'className' | 'children'> {
  icon: IconName;
  /** Required, because an icon alone gives the button no name. */
  label: string;
}

export default forwardRef<HTMLButtonElement, Props>(function IconButton(
  { icon, label, ...rest },
  ref,
) {
  return (
    <button ref={ref} type="button" className={styles.button} aria-label={label} {...rest}>
      <Icon name={icon} />
    </button>
  );
});
