import { defineMessages } from 'react-intl';

export default defineMessages({
  label: { id: 'app.RepoList.label', defaultMessage: 'Repositories' },
  fork: { id: 'app.RepoList.fork', defaultMessage: 'Fork' },
  archived: { id: 'app.RepoList.archived', defaultMessage: 'Archived' },
  stars: {
    id: 'app.RepoList.stars',
    defaultMessage: '{count, plural, one {# star} other {# stars}}',
  },
  forks: {
    id: 'app.RepoList.forks',
    defaultMessage: '{count, plural, one {# fork} other {# forks}}',
  },
  issues: {
    id: 'app.RepoList.issues',
    defaultMessage:
      '{count, plural, one {# open issue or pull request} other {# open issues and pull requests}}',
  },
  homepage: { id: 'app.RepoList.homepage', defaultMessage: 'Website' },
  updated: { id: 'app.RepoList.updated', defaultMessage: 'Updated {date, date, medium}' },
});
