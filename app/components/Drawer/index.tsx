import { useEffect, type ReactNode } from 'react';
import { FormattedMessage, type MessageDescriptor } from 'react-intl';
import { NavLink } from 'react-router-dom';
import linkStyles from './links.module.css';
import styles from './styles.module.css';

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

interface LinksProps {
  links: readonly { path: string; label: MessageDescriptor }[];
  onChoose: () => void;
}

export function NavLinks({ links, onChoose }: LinksProps) {
  return (
    <ul>
      {links.map(({ path, label }) => (
        <li key={path}>
          <NavLink exact to={path} className={linkStyles.link} onClick={onChoose}>
            <FormattedMessage {...label} />
          </NavLink>
        </li>
      ))}
    </ul>
  );
}
