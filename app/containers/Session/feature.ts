import { schemes } from 'components/Layout/schemes';
import type { Feature } from 'containers/App/types';
import Account from './Account';
import LoginPage from './LoginPage/Loadable';

export default {
  routes: [{ path: '/login', component: LoginPage, colours: schemes.paper }],
  bar: Account,
} satisfies Feature;
