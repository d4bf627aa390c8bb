import { List, Map, Record } from 'immutable';
import { PENDING, type RequestState } from 'api/requestState';
import type { FilteredQuery } from 'shared/filteredQuery';
import { FIRST_PAGE, type PageOf } from 'shared/list';
import type { Related } from 'shared/resource';
import type { Draft } from 'utils/drafts';

/** The page of a list that is on show. */
export interface ListState extends Omit<PageOf<never>, 'items'> {
  query: FilteredQuery;
  ids: List<string>;
  request: RequestState;
}

export const NO_LIST: ListState = {
  query: FIRST_PAGE,
  ids: List(),
  hasNext: false,
  request: PENDING,
};

/** What a relation's combobox has found, on all pages up to `page`. */
export interface Search extends PageOf<Related> {
  text: string;
  page: number;
  request: RequestState;
}

export const NO_SEARCH: Search = { text: '', page: 1, items: [], hasNext: false, request: PENDING };

export const createState = <Row>() =>
  Record({
    byId: Map<string, Row>(),
    lists: Map<string, ListState>(),

    // Each by its row's id
    loads: Map<string, RequestState>(),
    deletions: Map<string, RequestState>(),
    acts: Map<string, RequestState>(),
    drafts: Map<string, Draft<Row>>(),

    // Each by its relation's field
    searches: Map<string, Search>(),
    chosen: Map<string, Related>(),

    confirmation: null as 'saved' | 'deleted' | null,
  })();

export type State<Row> = ReturnType<typeof createState<Row>>;
