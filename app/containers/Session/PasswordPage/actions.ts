import type { Failure } from 'api/failure';
import type { PasswordChange } from 'shared/accounts/types';
import { CHANGE_FAILED, CHANGE_PASSWORD, OPEN_FORM, PASSWORD_CHANGED } from './constants';

export const openForm = () => ({ type: OPEN_FORM }) as const;

export const changePassword = (passwords: PasswordChange) =>
  ({ type: CHANGE_PASSWORD, passwords }) as const;

export const passwordChanged = () => ({ type: PASSWORD_CHANGED }) as const;

export const changeFailed = (failure: Failure) => ({ type: CHANGE_FAILED, failure }) as const;
