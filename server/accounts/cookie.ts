import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { Request, Response } from 'express';
import { ApiError } from '../api/errors';
import { cookieName, ownCookie, readCookies } from './cookieNames';
import { digest } from './digest';

const NAME = 'session';

export const SESSION_MS = 30 * 24 * 60 * 60_000;

export const createToken = () => randomBytes(32).toString('base64url');

/** Every visitor has a token. It is a session once the database has a row for it. */
export function readToken(request: Request): string | undefined {
  return readCookies(request, NAME).find((token) => /^[\w-]{43}$/.test(token));
}

export function setCookie(response: Response, name: string, value: string, maxAge: number) {
  const { secure, baseUrl } = response.req;
  response.cookie(cookieName(response.req, name), value, {
    httpOnly: true,
    sameSite: 'lax',
    secure,
    path: baseUrl || '/',
    maxAge,
  });
}

export const sendToken = (response: Response, token: string) =>
  setCookie(response, NAME, token, SESSION_MS);

/** Whether the browser has this token under this project's name for it. */
export const holdsToken = (request: Request, token: string) => ownCookie(request, NAME) === token;

/** Takes as long wherever the two differ. */
export const isSame = (given: string, secret: string) =>
  timingSafeEqual(Buffer.from(digest(given)), Buffer.from(digest(secret)));

/** Derived from the cookie, which no other site can read. So the server needs no secret. */
export const csrfTokenOf = (token: string) => digest('csrf', token);

export function requireCsrfToken(request: Request) {
  const token = readToken(request);
  if (token && isSame(request.get('x-csrf-token') ?? '', csrfTokenOf(token))) return;
  throw new ApiError(
    403,
    'invalid_csrf_token',
    'Send the cookie from GET /api/session, and its csrfToken as X-CSRF-Token.',
  );
}
