export const KEY = 'session';

// @accounts-start
export const PASSWORD_PATH = '/account/password';
export const FORGOT_PATH = '/account/forgot-password';
// @accounts-end

export const LOAD_SESSION = 'session/LOAD_SESSION';
export const SIGN_OUT = 'session/SIGN_OUT';
export const SESSION_LOADED = 'session/SESSION_LOADED';
export const SESSION_FAILED = 'session/SESSION_FAILED';
export const SESSION_EXPIRED = 'session/SESSION_EXPIRED';
export const AUTHENTICATED = 'session/AUTHENTICATED';
export const SIGNED_OUT = 'session/SIGNED_OUT';
