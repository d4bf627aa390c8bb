import { useMemo } from 'react';
import { useHistory } from 'react-router-dom';
import {
  readFilteredQuery,
  writeFilteredQuery,
  type Filterable,
  type FilteredQuery,
} from 'shared/filteredQuery';
import { useAppSelector } from 'store/hooks';
import { selectSearch } from 'store/selectors';

/** A list's page, order and filters, kept in the URL so that links, reloads and Back all work. */
export default function useListQuery(columns: Filterable) {
  const history = useHistory();
  const search = useAppSelector(selectSearch);
  const query = useMemo(() => readFilteredQuery(search, columns), [search, columns]);

  /** Any change but that of the page starts from the first page again. */
  function changeQuery(change: Partial<FilteredQuery>, how: 'push' | 'replace' = 'push') {
    const { pathname, search: current } = history.location;
    const next = { ...readFilteredQuery(current, columns), page: 1, ...change };
    // Back should not step through what was typed.
    const go = change.q === undefined ? how : 'replace';
    history[go]({ pathname, search: writeFilteredQuery(next, current) });
  }

  return [query, changeQuery] as const;
}
