import { is, OrderedSet } from 'immutable';
import { useIntl } from 'react-intl';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { clearRecent, loadRepos } from '../actions';
import { RECENT_KEPT } from '../constants';
import { searchKey } from '../search';
import { selectRecent, selectSavedList, selectShownUser } from '../selectors';
import suggestions from '../Suggestions/messages';
import UserLink from '../UserLink';
import messages from './messages';
import styles from './styles.module.css';

export default function Recent() {
  const { formatMessage } = useIntl();
  const dispatch = useAppDispatch();
  const user = searchKey(useAppSelector(selectShownUser));
  const earlier = useAppSelector(selectRecent, is);
  const hasSavedList = useAppSelector(selectSavedList) !== null;

  // The search under way leads from the start, so that nothing moves when its answer comes.
  const recent = OrderedSet(user ? [user] : [])
    .union(earlier)
    .take(RECENT_KEPT);
  // These stay within reach once a list has taken their place on the page.
  const untried =
    user || hasSavedList ? Object.keys(suggestions).filter((name) => !recent.has(name)) : [];

  const toLink = (name: string) => (
    <UserLink key={name} user={name} onLoad={() => dispatch(loadRepos(name))}>
      {name}
    </UserLink>
  );

  function handleClear() {
    dispatch(clearRecent());
    // The button that had the focus is about to go.
    document.getElementById('main')?.focus({ preventScroll: true });
  }

  return (
    <div className={styles.row}>
      <div role="group" aria-label={formatMessage(messages.recent)}>
        <span aria-hidden>{formatMessage(messages.recent)}</span>
        {recent.toArray().map(toLink)}
        <button type="button" onClick={handleClear}>
          {formatMessage(messages.clear)}
        </button>
      </div>
      {untried.length > 0 && (
        <div role="group" aria-label={formatMessage(messages.suggested)}>
          <span aria-hidden>{formatMessage(messages.suggested)}</span>
          {untried.map(toLink)}
        </div>
      )}
    </div>
  );
}
