import { createElement } from 'react';
import LoadingIndicator from 'components/LoadingIndicator';
import loadable from 'utils/loadable';

const options = { fallback: createElement(LoadingIndicator) };

export default loadable(() => import(/* webpackChunkName: "PasswordPage" */ '.'), options);

export const ForgotPage = loadable(
  () => import(/* webpackChunkName: "ForgotPage" */ './ForgotPage'),
  options,
);

export const ResetPage = loadable(
  () => import(/* webpackChunkName: "ResetPage" */ './ResetPage'),
  options,
);
