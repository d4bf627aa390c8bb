import { createElement } from 'react';
import loadable from 'utils/loadable';
import Skeleton from '../RepoList/Skeleton';

// The page starts without a list, so the list's code comes with the first search.
export default loadable(() => import(/* webpackChunkName: "Repos" */ './index'), {
  fallback: createElement(Skeleton),
});
