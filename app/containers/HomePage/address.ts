import type { Map as ImmutableMap } from 'immutable';
import { cleanUsername } from './github/username';

export const SORTS = ['updated', 'stars', 'forks', 'name'] as const;
export type Sort = (typeof SORTS)[number];

/** What the query string says. */
export interface Address {
  user: string;
  q: string;
  language: string;
  sort: Sort;
}

const DEFAULTS: Address = { user: '', q: '', language: '', sort: 'updated' };

export function readAddress(query: ImmutableMap<string, string>): Address {
  return {
    user: cleanUsername(query.get('user', DEFAULTS.user)),
    q: query.get('q', DEFAULTS.q),
    language: query.get('language', DEFAULTS.language),
    sort: SORTS.find((sort) => sort === query.get('sort')) ?? DEFAULTS.sort,
  };
}

/** The query string after `changes`. Defaults are left out; other parameters are left alone. */
export function changeAddress(search: string, changes: Partial<Address>): string {
  const query = new URLSearchParams(search);
  for (const [name, value] of Object.entries(changes)) {
    if (value === DEFAULTS[name as keyof Address]) query.delete(name);
    else query.set(name, value);
  }
  const text = query.toString();
  return text && `?${text}`;
}
