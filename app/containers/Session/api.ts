import type { Endpoint } from 'api/endpoint';
import type { Credentials, SessionInfo } from 'shared/accounts/types';
import type { PasswordChange } from 'shared/accounts/types'; // @accounts

export const getSession = (): Endpoint<SessionInfo> => ({ method: 'GET', path: '/session' });

export const postSession = (body: Credentials): Endpoint<SessionInfo> => ({
  method: 'POST',
  path: '/session',
  body,
});

export const deleteSession = (): Endpoint<SessionInfo> => ({ method: 'DELETE', path: '/session' });

// @accounts-start
export const postAccount = (body: Credentials): Endpoint<SessionInfo> => ({
  method: 'POST',
  path: '/accounts',
  body,
});

export const putPassword = (body: PasswordChange): Endpoint<SessionInfo> => ({
  method: 'PUT',
  path: '/password',
  body,
});

/** `locale` is the language of the mail that follows. */
export const postForgot = (body: { email: string; locale: string }): Endpoint<object> => ({
  method: 'POST',
  path: '/password/forgot',
  body,
});

/** Says whose link it is, and does not use it up. */
export const postLinkCheck = (token: string): Endpoint<{ email: string }> => ({
  method: 'POST',
  path: '/password/check',
  body: { token },
});

export const postReset = (body: {
  token: string;
  newPassword: string;
  locale: string;
}): Endpoint<{ email: string }> => ({ method: 'POST', path: '/password/reset', body });
// @accounts-end
