import * as z from 'zod/mini';
import * as accountRules from 'shared/accounts/rules';
import { text, tidied } from 'shared/fields';
import type { Rules } from 'shared/validation';
import { postAccount } from '../api'; // @accounts
import backEnd from '../backEnd';
import type { Send } from '../types';
import messages from './messages';

const { email, password } = accountRules.signInRules;

const NAME_RULES = {
  // Not put in lower case, because another back end may tell the two apart.
  email: tidied(
    (typed) => typed.trim(),
    z.refine((typed) => z.safeParse(email, typed).success),
  ),
  username: text(),
};

/** What the page's form can be for. */
export default {
  signIn: {
    rules: (): Rules => ({ [backEnd.signsInWith]: NAME_RULES[backEnd.signsInWith], password }),
    passwordLabel: messages.password,
    autoComplete: 'current-password',
    submit: (send: Send, name: string, password: string) => backEnd.signIn(send, name, password),
  },
  // @accounts-start
  createAccount: {
    rules: (): Rules => accountRules.newAccountRules,
    passwordLabel: messages.newPassword,
    autoComplete: 'new-password',
    submit: (send: Send, email: string, password: string) => send(postAccount({ email, password })),
  },
  // @accounts-end
} as const;
