import { createElement } from 'react';
import LoadingIndicator from 'components/LoadingIndicator';
import loadable from 'utils/loadable';

export default loadable(() => import(/* webpackChunkName: "AccountsPage" */ '.'), {
  fallback: createElement(LoadingIndicator),
});
