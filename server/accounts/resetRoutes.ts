import { randomInt } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { Router } from 'express';
import { changedMail, resetMail } from '../../app/shared/accounts/mails';
import { forgotRules, resetRules } from '../../app/shared/accounts/reset';
import { cleanEmail } from '../../app/shared/email';
import { createCheck } from '../../app/shared/validation';
import { parseJson, readBody } from '../api/input';
import { findAccount } from './accounts';
import { countAttempt } from './attempts';
import { requireCsrfToken } from './cookie';
import { noMail, type Mailer } from './mail';
import { networkOf } from './network';
import { accountOfLink, createLink, setPasswordByLink } from './passwordLinks';
import { endSession } from './sessions';
import type { AccountQuery } from './tables';

const LINK_MINUTES = 60;

const [checkForgot, checkReset] = [createCheck(forgotRules), createCheck(resetRules)];
const checkToken = createCheck({ token: resetRules.token });

/** "Forgot your password?", as OWASP's Forgot Password Cheat Sheet describes it. */
export function resetRoutes(query: AccountQuery, mailer?: Mailer) {
  async function writeResetMail(email: string) {
    // At a moment that nobody can guess, or the speed of the next request would tell of this work.
    await setTimeout(randomInt(50, 500));
    const account = await findAccount(query, email);
    if (!account || account.disabledSince) return undefined;
    const path = await createLink(query, account.id, LINK_MINUTES);
    return { to: account.email, texts: resetMail, path, values: { minutes: LINK_MINUTES } };
  }

  return Router()
    .post('/password/forgot', parseJson, async (request, response) => {
      if (!mailer) throw noMail();
      requireCsrfToken(request);
      const { email } = readBody(request, checkForgot);
      await countAttempt(query, 'resetByNetwork', networkOf(request));
      await countAttempt(query, 'resetByEmail', cleanEmail(email));
      // The account is looked for after the answer, which so cannot tell whether there is one.
      mailer.send(request, () => writeResetMail(email));
      response.status(202).json({});
    })
    .post('/password/check', parseJson, async (request, response) => {
      // A POST only to keep the token out of the address. It changes nothing.
      const { email } = await accountOfLink(query, readBody(request, checkToken).token);
      response.json({ email });
    })
    .post('/password/reset', parseJson, async (request, response) => {
      requireCsrfToken(request);
      await countAttempt(query, 'ip', networkOf(request));
      const { token, newPassword } = readBody(request, checkReset);
      const { email, passwordHash } = await setPasswordByLink(query, token, newPassword);
      // An invited user had no password that anyone could have taken over.
      if (passwordHash) {
        mailer?.send(request, () =>
          Promise.resolve({ to: email, texts: changedMail, path: '/login' }),
        );
      }
      // Whoever was signed in here makes room for the account with the new password.
      await endSession(query, request);
      response.json({ email });
    });
}
