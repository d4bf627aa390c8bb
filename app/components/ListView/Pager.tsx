import { FormattedMessage, useIntl } from 'react-intl';
import Button from 'components/Button';
import messages from './messages';
import styles from './styles.module.css';

interface Props {
  page: number;
  hasNext: boolean;
  onChange: (page: number) => void;
}

export default function Pager({ page, hasNext, onChange }: Props) {
  const label = useIntl().formatMessage(messages.pages);
  if (page === 1 && !hasNext) return null;

  // Not `disabled`, which would drop the focus on reaching an end.
  return (
    <nav aria-label={label} className={styles.pager}>
      <Button aria-disabled={page === 1} onClick={() => page > 1 && onChange(page - 1)}>
        <FormattedMessage {...messages.previous} />
      </Button>
      <FormattedMessage {...messages.page} values={{ page }} />
      <Button aria-disabled={!hasNext} onClick={() => hasNext && onChange(page + 1)}>
        <FormattedMessage {...messages.next} />
      </Button>
    </nav>
  );
}
