import { FormattedMessage, type MessageDescriptor } from 'react-intl';
import type { Failure } from 'api/failure';
import Button from 'components/Button';
import messages, { failures } from './messages';
import styles from './styles.module.css';

const explanations: Partial<Record<Failure['code'], MessageDescriptor>> = failures;

interface Props {
  failure: Failure;
  /** What did not happen, ahead of the reason. */
  summary?: MessageDescriptor;
  onRetry?: () => void;
}

export default function BoardFailure({
  failure: { code, retryAfter = 0 },
  summary,
  onRetry,
}: Props) {
  return (
    <div className={styles.failure}>
      <p role="alert">
        {summary && (
          <b>
            <FormattedMessage {...summary} />{' '}
          </b>
        )}
        <FormattedMessage
          {...(explanations[code] ?? failures.unexpected)}
          values={{ minutes: Math.ceil(retryAfter / 60) }}
        />
      </p>
      {onRetry && code !== 'no_api' && (
        <Button onClick={onRetry}>
          <FormattedMessage {...messages.retry} />
        </Button>
      )}
    </div>
  );
}
