// Not "password": an error report hides whatever has such a name.
export const KEY = 'account';

export const OPEN_FORM = 'account/OPEN_FORM';
export const CHANGE_PASSWORD = 'account/CHANGE_PASSWORD';
export const ASK_FOR_LINK = 'account/ASK_FOR_LINK';
export const CHECK_LINK = 'account/CHECK_LINK';
export const RESET_PASSWORD = 'account/RESET_PASSWORD';
export const LINK_REQUESTED = 'account/LINK_REQUESTED';
export const LINK_CHECKED = 'account/LINK_CHECKED';
export const PASSWORD_CHANGED = 'account/PASSWORD_CHANGED';
export const CHANGE_FAILED = 'account/CHANGE_FAILED';
