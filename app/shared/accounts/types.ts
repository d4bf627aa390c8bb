// What crosses the wire. The server is checked against these types too.
import type { Permission } from '../resource';

export interface Credentials {
  email: string;
  password: string;
}

// @accounts-start
export interface PasswordChange {
  currentPassword: string;
  newPassword: string;
}
// @accounts-end

export interface User {
  id: number;
  email: string;
  /** Left out for everyone else. */
  isAdmin?: true;
}

/** What the pages may offer to whoever has asked. The server checks each request all the same. */
export interface Offers {
  // @accounts-start
  isSignUpClosed?: boolean;
  hasMail?: boolean;
  // @accounts-end
  /** The paths of the resources that a visitor may read. */
  publicPaths?: string[];
  /** By a resource's path, what the signed-in user may not do with any of its rows. */
  denied?: Partial<Record<string, Permission[]>>;
}

export interface SessionInfo {
  user: User | null;
  csrfToken: string;
  offers?: Offers;
}
