import { defineMessages } from 'react-intl';

export default defineMessages({
  title: { id: 'app.HomePage.title', defaultMessage: 'See what people build' },
  userTitle: { id: 'app.HomePage.userTitle', defaultMessage: 'Repositories of {user}' },
  intro: {
    id: 'app.HomePage.intro',
    defaultMessage: 'Browse the public repositories of any GitHub user or organisation.',
  },
  username: { id: 'app.HomePage.username', defaultMessage: 'GitHub username' },
  submit: { id: 'app.HomePage.submit', defaultMessage: 'Search' },
  idle: {
    id: 'app.HomePage.idle',
    defaultMessage: 'Type a name or paste the address of a profile to begin, or try one of these.',
  },
  loading: { id: 'app.HomePage.loading', defaultMessage: 'Loading the repositories of {user}…' },
  loaded: { id: 'app.HomePage.loaded', defaultMessage: '{count, number} loaded.' },
  noRepos: { id: 'app.HomePage.noRepos', defaultMessage: '{user} has no public repositories.' },
});
