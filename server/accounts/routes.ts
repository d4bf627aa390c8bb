import { Router, type RequestHandler, type Request, type Response } from 'express';
import { checkNewAccount, checkSignIn } from '../../app/shared/accounts/rules';
import type { SessionInfo, User } from '../../app/shared/accounts/types';
import { parseJson, readBody } from '../api/input';
import { noStore } from '../api/noStore';
import { authenticate, createAccount } from './accounts';
import { countAttempt } from './attempts';
import { createToken, csrfTokenOf, readToken, requireCsrfToken, sendToken } from './cookie';
import { endSession, findUser, startSession } from './sessions';
import type { AccountQuery } from './tables';

function answer(response: Response<SessionInfo>, user: User | null, token: string) {
  if (token !== readToken(response.req)) sendToken(response, token);
  response.json({ user, csrfToken: csrfTokenOf(token) });
}

export function accountRoutes(query: AccountQuery) {
  const guardAttempt: RequestHandler = async (request, _response, next) => {
    requireCsrfToken(request);
    await countAttempt(query, 'ip', request.ip ?? '');
    next();
  };

  async function signIn(request: Request, response: Response<SessionInfo>, user: User) {
    await endSession(query, request);
    answer(response, user, await startSession(query, user));
  }

  return Router()
    .use(noStore)
    .get('/session', async (request, response) => {
      answer(response, await findUser(query, request), readToken(request) ?? createToken());
    })
    .post('/session', parseJson, guardAttempt, async (request, response) => {
      const user = await authenticate(query, readBody(request, checkSignIn));
      await signIn(request, response, user);
    })
    .post('/accounts', parseJson, guardAttempt, async (request, response) => {
      const user = await createAccount(query, readBody(request, checkNewAccount));
      await signIn(request, response.status(201), user);
    })
    .delete('/session', async (request, response) => {
      requireCsrfToken(request);
      await endSession(query, request);
      answer(response, null, createToken());
    });
}
