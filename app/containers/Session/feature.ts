import type { Feature } from 'containers/App/types';
import Account from './Account';
import { PASSWORD_PATH } from './constants';
import LoginPage from './LoginPage/Loadable';
import PasswordPage from './PasswordPage/Loadable';

export default {
  routes: [
    { path: '/login', component: LoginPage },
    { path: PASSWORD_PATH, component: PasswordPage, prerender: false },
  ],
  bar: Account,
} satisfies Feature;
