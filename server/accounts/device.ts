import type { Request, Response } from 'express';
import { isSame, setCookie } from './cookie';
import { readCookies } from './cookieNames';
import { digest } from './digest';
import type { Account } from './tables';

const NAME = 'device';
const YEAR_MS = 365 * 24 * 60 * 60_000;

/** Signs nobody in. The hash's salt makes it unguessable, and a new password makes it worthless. */
const proofOf = ({ passwordHash }: Account) => digest('device', passwordHash);

export const rememberDevice = (response: Response, account: Account) =>
  setCookie(response, NAME, proofOf(account), YEAR_MS);

/** Whether this browser has signed in with the account's current password. */
export const isKnownDevice = (request: Request, account: Account) =>
  readCookies(request, NAME).some((mark) => isSame(mark, proofOf(account)));
