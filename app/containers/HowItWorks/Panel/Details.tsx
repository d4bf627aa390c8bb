import type { ReactNode } from 'react';
import { FormattedMessage, useIntl, type MessageDescriptor } from 'react-intl';
import changesBetween from '../recording/changes';
import type { Entry } from '../recording/entry';
import messages from './messages';
import styles from './styles.module.css';

function Part({ title, children }: { title: MessageDescriptor; children: ReactNode[] }) {
  const { formatMessage } = useIntl();

  return (
    <>
      <h4>{formatMessage(title)}</h4>
      {children.length > 0 ? (
        <ul aria-label={formatMessage(title)}>{children}</ul>
      ) : (
        <p className={styles.hint}>{formatMessage(messages.none)}</p>
      )}
    </>
  );
}

export default function Details({ entry }: { entry: Entry }) {
  const { id, type, causeId, payload, steps, before, after, selectors } = entry;

  return (
    <section className={styles.details}>
      <h3>
        {id} <code>{type}</code>
      </h3>
      {causeId !== undefined && (
        <p className={styles.hint}>
          <FormattedMessage {...messages.cause} values={{ number: causeId }} />
        </p>
      )}

      <h4>
        <FormattedMessage {...messages.payload} />
      </h4>
      <pre>{payload}</pre>

      <Part title={messages.effects}>
        {steps.map(({ effect, subject, depth, status }, index) => (
          <li key={index} style={{ paddingInlineStart: `${depth}em` }}>
            <code>
              <b>{effect}</b> {subject}
            </code>{' '}
            {status !== 'done' && (
              <span className={styles.status} data-status={status}>
                <FormattedMessage {...messages[status]} />
              </span>
            )}
          </li>
        ))}
      </Part>

      <Part title={messages.changes}>
        {changesBetween(before, after).map((change) => (
          <li key={change.path}>
            <code>{change.path}</code>
            <pre>
              <del>{change.before}</del> → <ins>{change.after}</ins>
            </pre>
          </li>
        ))}
      </Part>

      <Part title={messages.selectors}>
        {selectors.map((name) => (
          <li key={name}>
            <code>{name}</code>
          </li>
        ))}
      </Part>
    </section>
  );
}
