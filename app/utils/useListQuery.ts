import { useMemo } from 'react';
import { useHistory } from 'react-router-dom';
import { readListQuery, writeListQuery, type ListColumns, type ListQuery } from 'shared/list';
import { useAppSelector } from 'store/hooks';
import { selectSearch } from 'store/selectors';

/** A list's page, order and filter, kept in the URL so that links, reloads and Back all work. */
export default function useListQuery(columns: ListColumns) {
  const history = useHistory();
  const search = useAppSelector(selectSearch);
  const query = useMemo(() => readListQuery(search, columns), [search, columns]);

  /** Any change but that of the page starts from the first page again. */
  function changeQuery(change: Partial<ListQuery>, how: 'push' | 'replace' = 'push') {
    const { pathname, search: current } = history.location;
    const next = { ...readListQuery(current, columns), page: 1, ...change };
    // Back should not step through what was typed.
    const go = change.q === undefined ? how : 'replace';
    history[go]({ pathname, search: writeListQuery(next, current) });
  }

  return [query, changeQuery] as const;
}
