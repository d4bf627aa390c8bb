/** The page that a mail links to. The token follows as `#token=…`, which no browser sends on. */
export const NEW_PASSWORD_PATH = '/account/new-password';

/** Of the admins' pages, and of their API below `/api`. */
export const ACCOUNTS_PATH = '/admin/accounts';
