import type { Adapter } from '../../entries/backEnd';
import { isFilterable, isSortable, isTyped } from '../resource/model';
import type { Mapped } from './fields';
import { unless } from './overrides';
import { filteringOf, searchOf } from './parameters';
import { sortingOf } from './sorting';
import type { Api } from './usable';

const namesOf = (all: Mapped[]) => all.map(({ field }) => field.name);

/** `sortable`, `searchable` and `filterable`, and the code of the overrides that make them work. */
export function describeList(
  { query, paging }: Api,
  { mapped, title }: { mapped: Mapped[]; title?: Mapped },
  adapter: Adapter,
  remarks: string[],
) {
  const columns = mapped.filter(({ field }) => !field.shownIn && isSortable(field));
  const ruled = mapped.filter(({ field }) => field.shownIn !== 'form' && !field.isReadOnly);
  const choices = ruled.filter(({ field }) => isFilterable(field));

  const sorting = sortingOf(query, adapter, remarks);
  const search = searchOf(query, title?.property.name);
  const filtering = filteringOf(
    query,
    choices.map(({ property }) => property.name),
  );

  // Functions are compared by what they give.
  const orders = (sort?: Adapter['sort']) =>
    sort ? JSON.stringify([sort('a', true), sort('a', false)]) : '';
  const filtersAsUsual =
    !filtering || (adapter.filter && adapter.filter('a') === filtering.filter('a'));

  return {
    lists: {
      sortable: namesOf(columns.filter(({ property }) => sorting?.allows(property.name))),
      searchable: namesOf(ruled.filter(({ field }) => search && isTyped(field))),
      filterable: namesOf(
        choices.filter(({ property }) => filtering?.names.includes(property.name)),
      ),
    },
    code: {
      paging: unless(adapter.paging, paging),
      sort: orders(adapter.sort) === orders(sorting?.sort) ? undefined : (sorting?.code ?? 'false'),
      search: unless(adapter.search, search),
      filter: filtersAsUsual ? undefined : filtering.code,
    },
  };
}
