import { createElement } from 'react';
import Skeleton from 'components/RepoList/Skeleton';
import loadable from 'utils/loadable';

// The page starts without a list, so the list's code comes with the first search.
export default loadable(() => import(/* webpackChunkName: "Repos" */ './index'), {
  fallback: createElement(Skeleton),
});
