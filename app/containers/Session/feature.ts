import { schemes } from 'components/Layout/schemes';
import type { Feature } from 'containers/App/types';
import { ACCOUNTS_PATH, NEW_PASSWORD_PATH } from 'shared/accounts/paths'; // @accounts
import Account from './Account';
import AccountsPage from './AccountsPage/Loadable'; // @accounts
import { FORGOT_PATH, PASSWORD_PATH } from './constants'; // @accounts
import LoginPage from './LoginPage/Loadable';
import PasswordPage, { ForgotPage, ResetPage } from './PasswordPage/Loadable'; // @accounts

export default {
  routes: [
    // The guard and the account button lead here: see ./signInLocation.ts.
    { path: '/login', component: LoginPage, colours: schemes.paper },
    // @accounts-start
    { path: PASSWORD_PATH, component: PasswordPage, colours: schemes.paper, prerender: false },
    { path: FORGOT_PATH, component: ForgotPage, prerender: false },
    { path: NEW_PASSWORD_PATH, component: ResetPage, prerender: false },
    { path: ACCOUNTS_PATH, component: AccountsPage, prerender: false },
    { path: `${ACCOUNTS_PATH}/:id`, component: AccountsPage },
    { path: `${ACCOUNTS_PATH}/:id/edit`, component: AccountsPage },
    // @accounts-end
  ],
  bar: Account,
} satisfies Feature;
