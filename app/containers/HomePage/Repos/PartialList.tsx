import { FormattedMessage, useIntl } from 'react-intl';
import Button from 'components/Button';
import { useAppDispatch } from 'store/hooks';
import { loadMoreRepos } from '../actions';
import FailureNotice from '../FailureNotice';
import { PAGE_SIZE } from '../github/listRepos';
import type { Rest } from '../search';
import messages from './messages';
import styles from './styles.module.css';

interface Props {
  user: string;
  count: number;
  rest: Rest;
}

export default function PartialList({ user, count, rest }: Props) {
  const dispatch = useAppDispatch();
  const onLoadMore = () => dispatch(loadMoreRepos());
  const { formatMessage } = useIntl();
  const isLoading = rest.status === 'loading';
  // GitHub tells the number of pages, but never the number of repositories.
  const most = rest.next.pageCount && rest.next.pageCount * PAGE_SIZE;

  return (
    <>
      <div className={styles.remark}>
        <p>
          <FormattedMessage
            {...(most ? messages.partialOf : messages.partial)}
            values={{ count, most }}
          />
          {isLoading && (
            <progress
              aria-label={formatMessage(messages.progress)}
              {...(most && { value: count, max: most })}
            />
          )}
        </p>
        {rest.status !== 'failed' && (
          // Not `disabled`, which would take the keyboard's focus away.
          <Button aria-disabled={isLoading} onClick={isLoading ? undefined : onLoadMore}>
            <FormattedMessage {...(isLoading ? messages.loadingMore : messages.loadMore)} />
          </Button>
        )}
      </div>
      {rest.status === 'failed' && (
        <FailureNotice user={user} failure={rest.failure} onRetry={onLoadMore} />
      )}
    </>
  );
}
