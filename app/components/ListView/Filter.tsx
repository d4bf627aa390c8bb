import { useEffect, useRef, useState } from 'react';
import { useIntl } from 'react-intl';
import TextInput from 'components/TextInput';
import { MAX_FILTER_LENGTH } from 'shared/list';
import messages from './messages';
import styles from './styles.module.css';

const PAUSE_MS = 250;

interface Props {
  value: string;
  /** Called after a pause in the typing, or on Enter. */
  onChange: (text: string) => void;
}

export default function Filter({ value, onChange }: Props) {
  const label = useIntl().formatMessage(messages.filter);
  const timer = useRef<number>(undefined);
  const [text, setText] = useState(value);
  const [known, setKnown] = useState(value);

  // Back or a link has changed the value. The echo of our own must not take a typed space away.
  if (value !== known) {
    setKnown(value);
    if (value !== text.trim()) setText(value);
  }

  useEffect(() => () => window.clearTimeout(timer.current), []);

  function report(typed: string, afterMs: number) {
    setText(typed);
    window.clearTimeout(timer.current);
    timer.current = window.setTimeout(() => onChange(typed.trim()), afterMs);
  }

  return (
    <TextInput
      type="search"
      label={label}
      className={styles.filter}
      dir="auto"
      maxLength={MAX_FILTER_LENGTH}
      value={text}
      onChange={(event) => report(event.target.value, PAUSE_MS)}
      onKeyDown={(event) => event.key === 'Enter' && report(text, 0)}
    />
  );
}
