import { createElement } from 'react';
import LoadingIndicator from 'components/LoadingIndicator';
import loadable from 'utils/loadable';

export default loadable(() => import(/* webpackChunkName: "MyRepos" */ './index'), {
  fallback: createElement(LoadingIndicator),
});
