import { forwardRef, type ButtonHTMLAttributes } from 'react';
import Icon, { type IconName } from 'components/Icon';
import styles from './styles.module.css';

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
