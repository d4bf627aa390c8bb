import { useEffect } from 'react';
import { Icon } from 'components/IconButton';
import styles from './styles.module.css';

const SHOWN_FOR_MS = 5000;

interface Props {
  text: string | null;
  /** Called when the text has been shown for long enough, or its page is left. */
  onDone: () => void;
}

/** Confirms what the user did. Render it without a text too: screen readers announce only a change. */
export default function Toast({ text, onDone }: Props) {
  useEffect(() => {
    const timer = text ? setTimeout(onDone, SHOWN_FOR_MS) : undefined;
    return () => clearTimeout(timer);
  }, [text, onDone]);
  useEffect(() => onDone, [onDone]);

  return (
    <div role="status" className={styles.place}>
      {text && (
        <p className={styles.toast}>
          <Icon name="check" />
          {text}
        </p>
      )}
    </div>
  );
}
