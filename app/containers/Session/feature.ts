import { schemes } from 'components/Layout/schemes';
import type { Feature } from 'containers/App/types';
import Account from './Account';
import { PASSWORD_PATH } from './constants'; // @accounts
import LoginPage from './LoginPage/Loadable';
import PasswordPage from './PasswordPage/Loadable'; // @accounts

export default {
  routes: [
    // The guard and the account button lead here: see ./signInLocation.ts.
    { path: '/login', component: LoginPage, colours: schemes.paper },
    // @accounts-start
    { path: PASSWORD_PATH, component: PasswordPage, colours: schemes.paper, prerender: false },
    // @accounts-end
  ],
  bar: Account,
} satisfies Feature;
