import { useEffect, useId, useRef, type ReactNode, type RefObject } from 'react';
import styles from './styles.module.css';

interface Props {
  title: string;
  /** Called on Escape. The dialog is open for as long as it is rendered. */
  onClose: () => void;
  /** Takes the focus afterwards when no control opened the dialog, or that control is gone. */
  fallbackFocus: RefObject<HTMLElement | null>;
  children: ReactNode;
}

const isControl = (element: Element | null): element is HTMLElement =>
  element instanceof HTMLElement && element.isConnected && element.tabIndex >= 0;

/** A modal dialog. The browser moves the focus into it, and puts the page out of reach. */
export default function Dialog({ title, onClose, fallbackFocus, children }: Props) {
  const titleId = useId();
  const ref = useRef<HTMLDialogElement>(null);

  useEffect(() => {
    const [dialog, opener, fallback] = [ref.current, document.activeElement, fallbackFocus.current];
    dialog?.showModal();
    return () => {
      dialog?.close();
      (isControl(opener) ? opener : fallback)?.focus({ preventScroll: true });
    };
  }, [fallbackFocus]);

  return (
    <dialog
      ref={ref}
      className={styles.dialog}
      aria-labelledby={titleId}
      // The event of StrictMode's trial close arrives when the dialog is open again.
      onClose={({ currentTarget }) => !currentTarget.open && onClose()}
    >
      <h2 id={titleId}>{title}</h2>
      {children}
    </dialog>
  );
}
