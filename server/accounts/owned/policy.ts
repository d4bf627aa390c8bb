import type { Selectable } from 'kysely';
import type { User } from '../../../app/shared/accounts/types';

export type Asker = Pick<User, 'id' | 'isAdmin'>;

/**
 * `true` is all rows, and `{ ownerId: 5 }` those whose columns hold these values. A list of such
 * objects is the rows that match any of them. Anything else is no row.
 */
export type Rows<Table = Record<string, unknown>> =
  boolean | null | undefined | Partial<Selectable<Table>> | Partial<Selectable<Table>>[];

/** Who may do what with a table's rows. Nobody changes a row that they may not read. */
export interface Policy<Table = Record<string, unknown>> {
  /** For lists, counts, filters, exports and related rows. `user` is null for a visitor. */
  read: (user: Asker | null) => Rows<Table>;
  /** For edits and actions. A visitor never writes. */
  write: (user: Asker) => Rows<Table>;
  /** Without it, a user may create if `write` gives them any rows. */
  create?: (user: Asker) => boolean | undefined;
  /** Without it, `write` decides. */
  remove?: (user: Asker) => Rows<Table>;
}

export const anyone = () => true;

export const signedIn = (user: Asker | null) => user !== null;

export const owner = (user: Asker | null) => user && { ownerId: user.id };

export const admin = (user: Asker | null) => user?.isAdmin === true;

export const ownerOrAdmin = (user: Asker | null) => admin(user) || owner(user);
