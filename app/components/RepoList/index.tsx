import type { List } from 'immutable';
import { memo } from 'react';
import { useIntl } from 'react-intl';
import type { Repo } from 'api/github/repo';
import messages from './messages';
import Row from './Row';
import styles from './styles.module.css';

export default memo(function RepoList({ repos }: { repos: List<Repo> }) {
  const { formatMessage } = useIntl();

  return (
    <ul className={styles.list} aria-label={formatMessage(messages.label)}>
      {repos.toArray().map((repo) => (
        <Row key={repo.id} repo={repo} />
      ))}
    </ul>
  );
});
