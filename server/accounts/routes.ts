import { Router, type Request, type Response } from 'express';
import { ACCOUNTS_PATH } from '../../app/shared/accounts/paths';
import { checkNewAccount, checkPasswordChange, checkSignIn } from '../../app/shared/accounts/rules';
import type { Offers, SessionInfo, User } from '../../app/shared/accounts/types';
import { ApiError } from '../api/errors';
import { parseJson, readBody } from '../api/input';
import { noStore } from '../api/noStore';
import {
  createAccount,
  findAccount,
  hasSamePassword,
  verifyCredentials,
  wrongCredentials,
} from './accounts';
import { deniedOfAccounts } from './admin/routes';
import { countAttempt } from './attempts';
import { changePassword } from './changePassword';
import {
  createToken,
  csrfTokenOf,
  holdsToken,
  readToken,
  requireCsrfToken,
  sendToken,
} from './cookie';
import { rememberDevice } from './device';
import { refuseGuessable } from './guessable';
import { networkOf } from './network';
import { offersFor } from './owned/permissions';
import { requireUser } from './requireUser';
import { endSession, findUser, startSession, toUser } from './sessions';
import type { Account, AccountQuery } from './tables';

export function accountRoutes(
  query: AccountQuery,
  site: Pick<Offers, 'isSignUpClosed' | 'hasMail'> = {},
) {
  function answer(
    response: Response<SessionInfo>,
    user: User | null,
    token: string,
    account?: Account,
  ) {
    if (!holdsToken(response.req, token)) sendToken(response, token);
    if (account) rememberDevice(response, account);
    const offers = { ...site, ...offersFor(user) };
    if (user) offers.denied[ACCOUNTS_PATH] = deniedOfAccounts(user, site.hasMail);
    response.json({ user, csrfToken: csrfTokenOf(token), offers });
  }

  async function signIn(request: Request, response: Response<SessionInfo>, account: Account) {
    const user = toUser(account);
    const token = await startSession(query, user);
    // The password may have been changed while it was checked. Then nobody gets this token.
    if (!(await hasSamePassword(query, account))) throw wrongCredentials();
    await endSession(query, request);
    answer(response, user, token, account);
  }

  return Router()
    .use(noStore)
    .get('/session', async (request, response) => {
      answer(response, await findUser(query, request), readToken(request) ?? createToken());
    })
    .post('/session', parseJson, async (request, response) => {
      requireCsrfToken(request);
      const account = await verifyCredentials(query, readBody(request, checkSignIn), request);
      await signIn(request, response, account);
    })
    .post('/accounts', parseJson, async (request, response) => {
      if (site.isSignUpClosed) {
        throw new ApiError(403, 'sign_up_closed', 'Only an admin can add an account.');
      }
      requireCsrfToken(request);
      await countAttempt(query, 'ip', networkOf(request));
      const credentials = readBody(request, checkNewAccount);
      await refuseGuessable('password', credentials);
      const user = await createAccount(query, credentials);
      await endSession(query, request);
      const account = await findAccount(query, user.email);
      answer(response.status(201), user, await startSession(query, user), account);
    })
    .put('/password', parseJson, async (request, response) => {
      const user = await requireUser(query, request);
      const change = readBody(request, checkPasswordChange);
      await refuseGuessable('newPassword', { ...user, password: change.newPassword });
      // This session ends with the others, since someone may have a copy of its cookie.
      await signIn(request, response, await changePassword(query, user, change));
    })
    .delete('/session', async (request, response) => {
      requireCsrfToken(request);
      await endSession(query, request);
      answer(response, null, createToken());
    });
}
