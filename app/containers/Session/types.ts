import type { Endpoint } from 'api/endpoint';
import type { Result } from 'api/send';
import type { Offers } from 'shared/accounts/types';

/** Sends a request by way of `authorize`. */
export type Send = <Answer>(endpoint: Endpoint<Answer>) => Promise<Result<Answer>>;

/** One or more requests that come to one answer. */
export type Exchange<Answer> = (send: Send) => Promise<Result<Answer>>;

export interface Session<User> {
  /** Null when nobody is signed in. The user goes into the store, so it must hold no token. */
  user: User | null;
  /** Empty for a back end that has none. */
  csrfToken: string;
  /** Without them, the pages offer everything to a user, and nothing to a visitor. */
  offers?: Offers;
}

/** In whose name a request is sent. */
export interface Sender {
  ownerId: number | string | null;
  csrfToken: string;
}

/** What ./backEnd.ts has to say. */
export interface BackEnd<User extends { id: number | string }> {
  /** What the sign-in page asks for, beside the password. */
  signsInWith: 'email' | 'username';
  /** What the account menu calls the user. */
  nameOf: (user: User) => string;
  /** That nobody is signed in is an answer, not a failure. */
  getSession: Exchange<Session<User>>;
  /** A wrong name or password is the failure `wrong_credentials`. */
  signIn: (send: Send, name: string, password: string) => Promise<Result<Session<User>>>;
  signOut: Exchange<Session<User>>;
  /** What goes with each request. `attempt` sends it with these headers added. */
  authorize: <Answer>(
    attempt: (headers?: Record<string, string>) => Promise<Result<Answer>>,
    sender: Sender,
  ) => Promise<Result<Answer>>;
  /** A failure's code by status, for every request. An endpoint's own `codes` win. */
  codes?: Record<number, string>;
}
