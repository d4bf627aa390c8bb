import { readListQuery, writeListQuery, type ListColumns, type ListQuery } from './list';
import type { Description } from './resource';
import { traitsOf } from './ruleTraits';

/** A list that is narrowed by fields too. A URL spells it `?status=paid&customerId=5`. */
export interface FilteredQuery extends ListQuery {
  /** Each field's value, as text. */
  filters?: Record<string, string>;
}

export type Filterable = ListColumns & Partial<Pick<Description, 'rules' | 'filterable'>>;

const MAX_ID_LENGTH = 200;

/** As in `readListQuery`, a value that makes no sense counts as left out. */
export function readFilteredQuery(search: string, resource: Filterable): FilteredQuery {
  const params = new URLSearchParams(search);
  const filters = (resource.filterable ?? []).flatMap((name) => {
    const value = params.get(name) ?? '';
    const { target, options = ['true', 'false'] } = traitsOf(resource.rules?.[name]);
    const isKnown = target ? value && value.length <= MAX_ID_LENGTH : options.includes(value);
    return isKnown ? [[name, value] as const] : [];
  });
  const query = readListQuery(search, resource);
  return filters.length > 0 ? { ...query, filters: Object.fromEntries(filters) } : query;
}

/** `search` with the list's part replaced. An empty value takes its filter out. */
export function writeFilteredQuery(query: FilteredQuery, search = '') {
  const params = new URLSearchParams(search);
  for (const [name, value] of Object.entries(query.filters ?? {})) {
    if (value) params.set(name, value);
    else params.delete(name);
  }
  return writeListQuery(query, String(params));
}
