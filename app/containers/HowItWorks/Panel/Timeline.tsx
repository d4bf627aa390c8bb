import { useEffect, useRef } from 'react';
import { FormattedMessage, useIntl } from 'react-intl';
import { wasCancelled, type Entry } from '../recording/entry';
import messages from './messages';
import styles from './styles.module.css';

interface Props {
  entries: readonly Entry[];
  shown: Entry | undefined;
  onPick: (entry: Entry) => void;
}

export default function Timeline({ entries, shown, onPick }: Props) {
  const { formatMessage } = useIntl();
  const list = useRef<HTMLOListElement>(null);
  const latestId = entries.at(-1)?.id;

  useEffect(() => {
    if (list.current) list.current.scrollTop = list.current.scrollHeight;
  }, [latestId]);

  if (entries.length === 0) {
    return (
      <p className={styles.hint}>
        <FormattedMessage {...messages.empty} />
      </p>
    );
  }

  return (
    <section>
      <h3>
        <FormattedMessage {...messages.actions} />
      </h3>
      <p className={styles.hint}>
        <FormattedMessage {...messages.pick} />
      </p>
      <ol ref={list} className={styles.timeline} aria-label={formatMessage(messages.actions)}>
        {entries.map((entry) => (
          <li key={entry.id} data-put={entry.causeId !== undefined}>
            <button type="button" aria-current={entry === shown} onClick={() => onPick(entry)}>
              <span className={styles.hint}>{entry.id}</span> <code>{entry.type}</code>{' '}
              {wasCancelled(entry) && (
                <span className={styles.status} data-status="cancelled">
                  <FormattedMessage {...messages.cancelled} />
                </span>
              )}
            </button>
          </li>
        ))}
      </ol>
    </section>
  );
}
