import { FormattedMessage, useIntl } from 'react-intl';
import { connect, type ConnectedProps } from 'react-redux';
import { createStructuredSelector } from 'reselect';
import Button from 'components/Button';
import Page from 'components/Page';
import TextInput from 'components/TextInput';
import { RESTART_ON_REMOUNT } from 'utils/constants';
import injectReducer from 'utils/injectReducer';
import injectSaga from 'utils/injectSaga';
import { changeUsername, loadRepos } from './actions';
import { KEY } from './constants';
import messages from './messages';
import Recent from './Recent';
import reducer from './reducer';
import Results from './Results';
import saga from './saga';
import { persist } from './saved';
import {
  selectHasRecent,
  selectRepoSearch,
  selectSavedList,
  selectShownUser,
  selectUsername,
} from './selectors';
import styles from './styles.module.css';

const mapStateToProps = createStructuredSelector({
  username: selectUsername,
  user: selectShownUser,
  search: selectRepoSearch,
  saved: selectSavedList,
  hasRecent: selectHasRecent,
});

const mapDispatchToProps = {
  onChangeUsername: changeUsername,
  onLoadRepos: loadRepos,
};

const withStore = connect(mapStateToProps, mapDispatchToProps);

type Props = Omit<ConnectedProps<typeof withStore>, 'hasRecent'> & { hasRecent?: boolean };

export function HomePage(props: Props) {
  const { username, user, search, saved, hasRecent, onChangeUsername, onLoadRepos } = props;
  const { formatMessage } = useIntl();

  const form = (
    <form
      role="search"
      className={styles.form}
      onSubmit={(event) => {
        event.preventDefault();
        onLoadRepos(username);
      }}
    >
      <TextInput
        label={formatMessage(messages.username)}
        className={styles.grow}
        name="user"
        value={username}
        placeholder="octocat"
        autoCapitalize="none"
        autoComplete="off"
        spellCheck={false}
        onChange={(event) => onChangeUsername(event.target.value)}
      />
      <Button type="submit" isPrimary>
        <FormattedMessage {...messages.submit} />
      </Button>
    </form>
  );

  return (
    <Page
      title={formatMessage(messages.title)}
      tabTitle={user ? formatMessage(messages.userTitle, { user }) : undefined}
      intro={formatMessage(messages.intro)}
      controls={
        <>
          {form}
          <div className={styles.recent}>{hasRecent && <Recent />}</div>
        </>
      }
      isCompact
    >
      <Results user={user} search={search} saved={saved} onLoad={onLoadRepos} />
    </Page>
  );
}

// This container shows the higher-order form. The others use the hooks, which do the same.
const withReducer = injectReducer({ key: KEY, reducer, persist });
const withSaga = injectSaga({ key: KEY, saga, mode: RESTART_ON_REMOUNT });

export default withReducer(withSaga(withStore(HomePage)));
