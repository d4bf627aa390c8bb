import { useEffect, useRef, useState } from 'react';

/** Moves the focus into the panel and, afterwards, back. Escape inside the panel closes it. */
export default function usePanelFocus(onClose: () => void) {
  const panel = useRef<HTMLElement>(null);
  const [opener] = useState(document.activeElement as HTMLElement);

  useEffect(() => {
    panel.current?.focus();
    return () => opener.focus();
  }, [opener]);

  useEffect(() => {
    const element = panel.current;
    function closeOnEscape(event: KeyboardEvent) {
      if (event.key !== 'Escape') return;
      // An open nav listens for it too.
      event.stopPropagation();
      onClose();
    }
    element?.addEventListener('keydown', closeOnEscape);
    return () => element?.removeEventListener('keydown', closeOnEscape);
  }, [onClose]);

  return panel;
}
