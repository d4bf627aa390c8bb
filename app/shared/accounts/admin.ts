// The accounts as an admin sees them. To the pages, they are a resource like any other.
import { boolean, oneOf, optional, text } from '../fields';
import type { Description } from '../resource';
import type { ValuesOf } from '../validation';
import { ACCOUNTS_PATH } from './paths';
import { signInRules } from './rules';

export const accountRules = {
  email: signInRules.email,
  role: oneOf(['user', 'admin']),
  isDisabled: boolean(),
  /** The language of an invitation. */
  locale: optional(text({ max: 35 })),
};

export type AccountValues = ValuesOf<typeof accountRules>;

export type Role = AccountValues['role'];

export interface ListedAccount extends AccountValues {
  id: number;
  status: 'active' | 'invited' | 'disabled';
}

export const accountDescription: Description<typeof accountRules> = {
  path: ACCOUNTS_PATH,
  rules: accountRules,
  title: 'email',
  sortable: ['email', 'role'],
  searchable: ['email'],
  defaults: { role: 'user' },
};
