import type { Failure } from 'api/failure';
import type { FilteredQuery } from 'shared/filteredQuery';
import type { PageOf } from 'shared/list';
import type { Id, Related } from 'shared/resource';
import type { ActionOf } from 'store/types';
import { randomKey } from 'utils/drafts';

/** The name of the list page's list. The rows on a parent's page go by the field that refers to it. */
export const MAIN_LIST = '';

/** One resource's action creators. `saved` makes `{ type: 'invoices/saved', event: 'saved', … }`. */
export function createActions<Row, Values>(resource: string) {
  // TypeScript cannot tell actions apart by a `type` that is put together, so they carry its parts too.
  const make = <Event extends string, Payload>(event: Event, payload: Payload) => ({
    type: `${resource}/${event}`,
    resource,
    event,
    ...payload,
  });

  return {
    // What the user does
    loadList: (query: FilteredQuery, list = MAIN_LIST) => make('loadList', { list, query }),
    loadRow: (id: string) => make('loadRow', { id }),
    changeDraft: (id: string, base: Row | null, input: object) =>
      make('changeDraft', { id, base, input }),
    discardDraft: (id: string) => make('discardDraft', { id }),
    save: (id: string, base: Row | null, values: Values) =>
      make('save', { id, base, values, key: randomKey() }),
    remove: (id: string) => make('remove', { id }),
    act: (id: string, name: string) => make('act', { id, name }),
    search: (field: string, text: string, page = 1) => make('search', { field, text, page }),
    loadRelated: (field: string, id: Id) => make('loadRelated', { field, id }),
    dismiss: () => make('dismiss', {}),

    // What the saga reports
    listLoaded: (list: string, page: PageOf<Row>) => make('listLoaded', { list, page }),
    listFailed: (list: string, failure: Failure) => make('listFailed', { list, failure }),
    rowLoaded: (id: string, row: Row) => make('rowLoaded', { id, row }),
    rowFailed: (id: string, failure: Failure) => make('rowFailed', { id, failure }),
    draftOutdated: (id: string, row: Row) => make('draftOutdated', { id, row }),
    saved: (id: string, row: Row) => make('saved', { id, row }),
    saveFailed: (id: string, failure: Failure) => make('saveFailed', { id, failure }),
    removed: (id: string) => make('removed', { id }),
    removeFailed: (id: string, failure: Failure) => make('removeFailed', { id, failure }),
    acted: (id: string, name: string, row: Row) => make('acted', { id, name, row }),
    actFailed: (id: string, failure: Failure) => make('actFailed', { id, failure }),
    found: (field: string, page: PageOf<Related>) => make('found', { field, page }),
    searchFailed: (field: string, failure: Failure) => make('searchFailed', { field, failure }),
    relatedLoaded: (field: string, related: Related) => make('relatedLoaded', { field, related }),
    userChanged: () => make('userChanged', {}),
  };
}

export type Actions<Row, Values> = ReturnType<typeof createActions<Row, Values>>;

export type ResourceAction<Row, Values = object> = ActionOf<Actions<Row, Values>>;

export type EventName = ResourceAction<unknown>['event'];

/** The action of one event, for a saga's argument. */
export type ActionFor<Event extends EventName, Row = unknown, Values = object> = Extract<
  ResourceAction<Row, Values>,
  { event: Event }
>;
