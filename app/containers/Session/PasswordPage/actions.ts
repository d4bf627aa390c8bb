import type { Failure } from 'api/failure';
import type { PasswordChange } from 'shared/accounts/types';
import {
  ASK_FOR_LINK,
  CHANGE_FAILED,
  CHANGE_PASSWORD,
  CHECK_LINK,
  LINK_CHECKED,
  LINK_REQUESTED,
  OPEN_FORM,
  PASSWORD_CHANGED,
  RESET_PASSWORD,
} from './constants';

export const openForm = () => ({ type: OPEN_FORM }) as const;

export const changePassword = (passwords: PasswordChange) =>
  ({ type: CHANGE_PASSWORD, passwords }) as const;

export const askForLink = (email: string, locale: string) =>
  ({ type: ASK_FOR_LINK, body: { email, locale } }) as const;

export const checkLink = (token: string) => ({ type: CHECK_LINK, token }) as const;

export const resetPassword = (token: string, newPassword: string, locale: string) =>
  ({ type: RESET_PASSWORD, body: { token, newPassword, locale } }) as const;

export const linkRequested = () => ({ type: LINK_REQUESTED }) as const;

export const linkChecked = (email: string) => ({ type: LINK_CHECKED, email }) as const;

export const passwordChanged = () => ({ type: PASSWORD_CHANGED }) as const;

export const changeFailed = (failure: Failure) => ({ type: CHANGE_FAILED, failure }) as const;
