export const KEY = 'passwordChange';

export const OPEN_FORM = 'passwordChange/OPEN_FORM';
export const CHANGE_PASSWORD = 'passwordChange/CHANGE_PASSWORD';
export const PASSWORD_CHANGED = 'passwordChange/PASSWORD_CHANGED';
export const CHANGE_FAILED = 'passwordChange/CHANGE_FAILED';
