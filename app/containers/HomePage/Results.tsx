import { memo } from 'react';
import { FormattedMessage } from 'react-intl';
import FailureNotice from 'components/FailureNotice';
import Notice from 'components/Notice';
import RepoListSkeleton from 'components/RepoList/Skeleton';
import messages from './messages';
import Repos from './Repos';
import type { Search } from './search';
import styles from './styles.module.css';

interface Props {
  user: string;
  search: Search;
  onRetry: (user: string) => void;
}

function Body({ user, search, onRetry }: Props) {
  switch (search.status) {
    case 'idle':
      return (
        <Notice>
          <FormattedMessage {...messages.idle} />
        </Notice>
      );
    case 'loading':
      return <RepoListSkeleton />;
    case 'failed':
      return <FailureNotice user={user} failure={search.failure} onRetry={() => onRetry(user)} />;
    case 'loaded':
      return search.repos.isEmpty() && !search.rest ? (
        <Notice>
          <FormattedMessage {...messages.noRepos} values={{ user }} />
        </Notice>
      ) : (
        <Repos user={user} search={search} />
      );
  }
}

/** Memoised, so that typing a username renders nothing below the form. */
export default memo(function Results(props: Props) {
  const { user, search } = props;
  return (
    <>
      {/* A screen reader announces changes only in a status that was there before them. */}
      <p role="status" className={styles.announcement}>
        {search.status === 'loading' && (
          <FormattedMessage {...messages.loading} values={{ user }} />
        )}
        {search.status === 'loaded' && (
          <FormattedMessage {...messages.loaded} values={{ count: search.repos.size }} />
        )}
      </p>
      <Body {...props} />
    </>
  );
});
