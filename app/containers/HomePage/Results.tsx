import { memo, useEffect } from 'react';
import { FormattedMessage } from 'react-intl';
import Notice from 'components/Notice';
import { preload } from 'utils/loadable';
import FailureNotice from './FailureNotice';
import messages from './messages';
import RepoListSkeleton from './RepoList/Skeleton';
import Repos from './Repos/Loadable';
import type { SavedList } from './saved';
import type { Search } from './search';
import styles from './styles.module.css';
import Suggestions from './Suggestions';

interface Props {
  user: string;
  search: Search;
  saved: SavedList | null;
  onLoad: (user: string) => void;
}

function Body({ user, search, saved, onLoad }: Props) {
  switch (search.status) {
    case 'idle':
      return saved ? null : <Suggestions onLoad={onLoad} />;
    case 'loading':
      return <RepoListSkeleton />;
    case 'failed':
      return <FailureNotice user={user} failure={search.failure} onRetry={() => onLoad(user)} />;
    case 'loaded':
      return search.repos.isEmpty() && !search.rest ? (
        <Notice>
          <FormattedMessage {...messages.noRepos} values={{ user }} />
        </Notice>
      ) : (
        <Repos user={user} total={search.repos.size} rest={search.rest} />
      );
  }
}

/** Memoised, so that typing a username renders nothing below the form. */
export default memo(function Results(props: Props) {
  const { user, search, saved } = props;

  // Side by side with the request, not after it.
  useEffect(() => {
    if (user) void preload(Repos);
  }, [user]);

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
      {saved && <Repos user={saved.user} total={saved.repos.size} saved={saved} />}
    </>
  );
});
