import { FormattedMessage, type MessageDescriptor } from 'react-intl';
import type { Failure } from 'api/failure';
import Button from 'components/Button';
import messages, { failures } from './messages';
import styles from './styles.module.css';

export interface Props {
  failure: Failure;
  /** What did not happen, ahead of the reason. */
  summary?: MessageDescriptor | string;
  /** A feature's own wording, by code. */
  explanations?: Record<string, MessageDescriptor>;
  onRetry?: () => void;
}

/** Says why a call of our own API failed. */
export default function FailureMessage({ failure, summary, explanations, onRetry }: Props) {
  const { code, detail, usedBy, retryAfter = 0 } = failure;
  const usual = { ...failures, ...(usedBy && { in_use: messages.usedBy }) };
  const explanation = new Map(Object.entries({ ...usual, ...explanations })).get(code);

  return (
    <div className={styles.failure}>
      <p role="alert">
        {summary && (
          <b>{typeof summary === 'string' ? summary : <FormattedMessage {...summary} />} </b>
        )}
        <FormattedMessage
          {...(explanation ?? failures.unexpected)}
          values={{
            minutes: Math.max(Math.ceil(retryAfter / 60), 1),
            rows: usedBy?.replace(/[_-]/g, ' '),
          }}
        />
        {detail && <span className={styles.detail}> {detail}</span>}
      </p>
      {onRetry && code !== 'no_api' && (
        <Button onClick={onRetry}>
          <FormattedMessage {...messages.retry} />
        </Button>
      )}
    </div>
  );
}
