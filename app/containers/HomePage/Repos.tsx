import { FormattedMessage } from 'react-intl';
import Button from 'components/Button';
import LanguageChart from 'components/LanguageChart';
import Notice from 'components/Notice';
import RepoList from 'components/RepoList';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { changeView, loadMoreRepos } from './actions';
import Filters from './Filters';
import messages from './messages';
import PartialList from './PartialList';
import type { LoadedSearch } from './search';
import { selectLanguageCounts, selectVisibleRepos } from './selectors';
import styles from './styles.module.css';

export default function Repos({ user, search }: { user: string; search: LoadedSearch }) {
  const dispatch = useAppDispatch();
  const repos = useAppSelector(selectVisibleRepos);
  const languages = useAppSelector(selectLanguageCounts);
  const total = search.repos.size;

  return (
    <>
      <div className={styles.summary}>
        <h2>{user}</h2>
        <p aria-live={repos.size < total ? 'polite' : 'off'}>
          <FormattedMessage
            {...(repos.size < total ? messages.countFiltered : messages.count)}
            values={{ shown: repos.size, total }}
          />
        </p>
      </div>
      {search.rest && (
        <PartialList
          user={user}
          count={total}
          rest={search.rest}
          onLoadMore={() => dispatch(loadMoreRepos())}
        />
      )}
      <LanguageChart languages={languages} />
      <Filters languages={languages} />
      {repos.isEmpty() ? (
        <Notice
          actions={
            <Button onClick={() => dispatch(changeView({ q: '', language: '' }))}>
              <FormattedMessage {...messages.clearFilters} />
            </Button>
          }
        >
          <FormattedMessage {...messages.noMatch} />
        </Notice>
      ) : (
        <RepoList repos={repos} />
      )}
    </>
  );
}
