import type { Authorize } from './types';

/**
 * Every request to our own API passes through here, and no other does. Cookies need nothing. For a
 * token, make this `bearerToken({ … })` from ./bearerToken, unless a sign-in page supplies it.
 */
export const authorize: Authorize = (attempt) => attempt();
