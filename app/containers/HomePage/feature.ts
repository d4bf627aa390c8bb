import { defineMessage } from 'react-intl';
import type { Feature } from 'containers/App/types';
import HomePage from './Loadable';

export default {
  routes: [
    {
      path: '/',
      component: HomePage,
      navLabel: defineMessage({ id: 'app.routes.home', defaultMessage: 'Home' }),
      // @example-start
      // What `listRepos` asks for when the page opens at /?user=octocat.
      firstRequest: {
        url: '{githubApiUrl}/users/{user}/repos?per_page=100&sort=updated',
        pattern: '[\\w-]{1,39}',
        init: { headers: { Accept: 'application/vnd.github+json' }, cache: 'no-cache' },
        chunks: ['Repos'],
      },
      // @example-end
    },
  ],
} satisfies Feature;
