import { FormattedMessage, type MessageDescriptor } from 'react-intl';
import styles from './styles.module.css';

/** The focus must not vanish with the form. */
const takeFocus = (element: HTMLElement | null) => element?.focus();

/** Takes the place of a form that has done its work. */
export default function Outcome({ text }: { text: MessageDescriptor }) {
  return (
    <p ref={takeFocus} role="status" tabIndex={-1} className={styles.changed}>
      <FormattedMessage {...text} />
    </p>
  );
}
