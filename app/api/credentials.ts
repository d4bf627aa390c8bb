import type { Authorize } from './types';

/**
 * The one place for credentials. Every request to our own API passes through here, and no other
 * does. Cookies need nothing. For a token, make this `bearerToken({ … })` from ./bearerToken.
 */
export const authorize: Authorize = (attempt) => attempt();
