import { memo } from 'react';
import { useIntl } from 'react-intl';
import type { Repo } from '../github/repo';
import languageColour from '../languageColour';
import messages from './messages';
import styles from './styles.module.css';

export default memo(function Row({ repo }: { repo: Repo }) {
  const { formatMessage } = useIntl();
  const { name, url, homepage, description, language, stars, forks, openIssues, updatedAt } = repo;
  const issues = openIssues !== null && formatMessage(messages.issues, { count: openIssues });

  return (
    <div role="listitem" className={styles.row}>
      <div className={styles.title}>
        <h3>{url ? <a href={url}>{name}</a> : name}</h3>
        {repo.isFork && <span className={styles.mark}>{formatMessage(messages.fork)}</span>}
        {repo.isArchived && <span className={styles.mark}>{formatMessage(messages.archived)}</span>}
        {updatedAt !== null && (
          <time dateTime={new Date(updatedAt).toISOString()}>
            {formatMessage(messages.updated, { date: updatedAt })}
          </time>
        )}
      </div>
      {description && <p dir="auto">{description}</p>}
      <div className={styles.facts}>
        {language && <b style={languageColour(language)}>{language}</b>}
        {stars !== null && <span>{formatMessage(messages.stars, { count: stars })}</span>}
        {forks !== null && <span>{formatMessage(messages.forks, { count: forks })}</span>}
        {issues && (url ? <a href={`${url}/issues`}>{issues}</a> : <span>{issues}</span>)}
        {homepage && <a href={homepage}>{formatMessage(messages.homepage)}</a>}
      </div>
    </div>
  );
});
