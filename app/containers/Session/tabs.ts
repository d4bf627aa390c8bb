import { randomKey } from 'utils/drafts';
import { isChangeOf, readPreference, savePreference } from 'utils/preferences';
import { apiUrl } from 'utils/settings';

// Tabs tell each other through localStorage, where a tab that was frozen still finds the news.
// Apps below different paths of one host share the storage, but not the cookie.
const NEW_COOKIE = `newCookie:${apiUrl('/')}`;
const SIGN_OUT = `signOut:${apiUrl('/')}`;

// Only for what the user did in this tab. If a tab passed on what it heard, it would never end.
export const announceNewCookie = () => savePreference(NEW_COOKIE, randomKey());
export const announceSignOut = () => savePreference(SIGN_OUT, randomKey());

export const isAnnouncement = (event: StorageEvent) =>
  isChangeOf(NEW_COOKIE, event) || isChangeOf(SIGN_OUT, event);

/** Differs after each sign-out, in whichever tab. */
export const lastSignOut = () => readPreference(SIGN_OUT);
