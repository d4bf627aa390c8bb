import { FormattedMessage } from 'react-intl';
import Button from 'components/Button';
import Notice from 'components/Notice';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { changeView, loadRepos } from '../actions';
import LanguageChart from '../LanguageChart';
import RepoList from '../RepoList';
import type { SavedList } from '../saved';
import type { Rest } from '../search';
import Avatar from './Avatar';
import Filters from './Filters';
import messages from './messages';
import PartialList from './PartialList';
import { selectLanguageCounts, selectOwner, selectVisibleRepos } from './selectors';
import styles from './styles.module.css';

interface Props {
  user: string;
  total: number;
  rest?: Rest | null;
  /** Set when the list is from an earlier visit. */
  saved?: SavedList;
}

export default function Repos({ user, total, rest, saved }: Props) {
  const dispatch = useAppDispatch();
  const repos = useAppSelector(selectVisibleRepos);
  const languages = useAppSelector(selectLanguageCounts);
  const owner = useAppSelector(selectOwner);
  const name = owner?.login || user;

  return (
    <div className={styles.repos}>
      <div className={styles.side}>
        <div className={styles.summary}>
          <Avatar name={name} url={owner?.avatarUrl} />
          <h2>{owner?.url ? <a href={owner.url}>{name}</a> : name}</h2>
          <p aria-live={repos.size < total ? 'polite' : 'off'}>
            <FormattedMessage
              {...(repos.size < total ? messages.countFiltered : messages.count)}
              values={{ shown: repos.size, total }}
            />
          </p>
        </div>
        <LanguageChart languages={languages} />
        <Filters languages={languages} />
      </div>
      <div className={styles.results}>
        {rest && <PartialList user={user} count={total} rest={rest} />}
        {saved && (
          <div className={styles.remark}>
            <p>
              <FormattedMessage
                {...messages.saved}
                values={{ date: saved.fetchedAt, isPartial: saved.isPartial }}
              />
            </p>
            <Button onClick={() => dispatch(loadRepos(user))}>
              <FormattedMessage {...messages.refresh} />
            </Button>
          </div>
        )}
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
      </div>
    </div>
  );
}
