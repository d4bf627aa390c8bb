import { defineMessages } from 'react-intl';

/** By GitHub name. */
export default defineMessages({
  octocat: { id: 'app.HomePage.octocat', defaultMessage: 'GitHub’s mascot' },
  reduxjs: { id: 'app.HomePage.reduxjs', defaultMessage: 'The store' },
  webpack: { id: 'app.HomePage.webpack', defaultMessage: 'The bundler' },
  jestjs: { id: 'app.HomePage.jestjs', defaultMessage: 'The tests' },
});
