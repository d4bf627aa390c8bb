import { useEffect, type ReactNode } from 'react';
import styles from './styles.module.css';

export { default as NavLinks } from './NavLinks';

interface Props {
  id: string;
  label: string;
  isOpen: boolean;
  /** Called on Escape and on a click beside the drawer. */
  onClose: () => void;
  children: ReactNode;
}

export default function Drawer({ id, label, isOpen, onClose, children }: Props) {
  useEffect(() => {
    if (!isOpen) return undefined;
    const closeOnEscape = (event: KeyboardEvent) => {
      if (event.key === 'Escape') onClose();
    };
    document.addEventListener('keydown', closeOnEscape);
    return () => document.removeEventListener('keydown', closeOnEscape);
  }, [isOpen, onClose]);

  return (
    <>
      {isOpen && <div className={styles.backdrop} aria-hidden onClick={onClose} />}
      <nav id={id} className={styles.drawer} aria-label={label} hidden={!isOpen}>
        {children}
      </nav>
    </>
  );
}
