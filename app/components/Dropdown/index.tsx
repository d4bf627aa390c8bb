import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import IconButton, { type IconName } from 'components/IconButton';
import styles from './styles.module.css';

interface Props {
  icon: IconName;
  label: string;
  children: ReactNode;
}

/** A button that shows a panel. It closes on Escape, a link, and a click or the focus elsewhere. */
export default function Dropdown({ icon, label, children }: Props) {
  const [isOpen, setIsOpen] = useState(false);
  const panelId = useId();
  const button = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    if (!isOpen) return undefined;
    function closeIfOutside({ target }: Event) {
      if (!button.current?.parentElement?.contains(target as Node)) setIsOpen(false);
    }
    function closeOnEscape({ key }: KeyboardEvent) {
      if (key !== 'Escape') return;
      setIsOpen(false);
      button.current?.focus();
    }

    // On the next page, the panel would be in the way.
    function closeOnLink({ target }: Event) {
      if ((target as Element).closest('a')) setIsOpen(false);
    }

    const listeners = new AbortController();
    const options = { signal: listeners.signal };
    document.addEventListener('pointerdown', closeIfOutside, options);
    document.addEventListener('focusin', closeIfOutside, options);
    document.addEventListener('click', closeOnLink, options);
    document.addEventListener('keydown', closeOnEscape, options);
    return () => listeners.abort();
  }, [isOpen]);

  return (
    <div className={styles.dropdown}>
      <IconButton
        ref={button}
        icon={icon}
        label={label}
        aria-expanded={isOpen}
        aria-controls={panelId}
        onClick={() => setIsOpen(!isOpen)}
      />
      <div id={panelId} className={styles.panel} hidden={!isOpen}>
        {children}
      </div>
    </div>
  );
}
