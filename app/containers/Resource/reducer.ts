import { LOCATION_CHANGE } from 'connected-react-router';
import { List } from 'immutable';
import type { Action } from 'redux';
import { DONE, failed, PENDING } from 'api/requestState';
import { changesOf, EMPTY_DRAFT, hasInput, NEW, sentChanges, type Draft } from 'utils/drafts';
import { MAIN_LIST, type ResourceAction } from './actions';
import { NO_LIST, NO_SEARCH, type ListState, type Search, type State } from './state';
import type { AnyRow } from './types';

/** What one of its own actions does to a resource's slice. */
function reduce<Row extends AnyRow>(state: State<Row>, action: ResourceAction<Row>): State<Row> {
  const withList = (name: string, change: Partial<ListState>) =>
    state.setIn(['lists', name], { ...state.lists.get(name, NO_LIST), ...change });
  const withDraft = (id: string, change: Partial<Draft<Row>>) =>
    state.setIn(['drafts', id], { ...state.drafts.get(id, EMPTY_DRAFT), ...change });
  const withSearch = (field: string, change: Partial<Search>) =>
    state.setIn(['searches', field], { ...state.searches.get(field, NO_SEARCH), ...change });

  switch (action.event) {
    case 'loadList': {
      const { list, query } = action;
      // The main list's rows stay until others come. One parent's must not show under the next.
      return withList(list, { ...(list !== MAIN_LIST && NO_LIST), query, request: PENDING });
    }
    case 'listLoaded': {
      const { items, hasNext, total, isTotalCapped, isRepeated } = action.page;
      const ids = List(items.map(({ id }) => String(id)));
      const byId = state.byId.merge(items.map((row) => [String(row.id), row]));
      return withList(action.list, {
        ids,
        hasNext,
        total,
        isTotalCapped,
        isRepeated,
        request: DONE,
      }).set('byId', byId);
    }
    case 'listFailed':
      return withList(action.list, { request: failed(action.failure) });

    case 'loadRow': {
      const { id } = action;
      return state.setIn(['loads', id], PENDING).deleteIn(['deletions', id]).deleteIn(['acts', id]);
    }
    case 'rowLoaded':
      return state.setIn(['loads', action.id], DONE).setIn(['byId', action.id], action.row);
    case 'rowFailed': {
      const next = state.setIn(['loads', action.id], failed(action.failure));
      return action.failure.code === 'not_found' ? next.deleteIn(['byId', action.id]) : next;
    }

    case 'changeDraft': {
      const { id, base, input } = action;
      const changes = changesOf(input, base, sentChanges(state.drafts.get(id)));
      return withDraft(id, { base, changes });
    }
    case 'save': {
      const { id, base, values } = action;
      const { key = action.key, changes: typed } = state.drafts.get(id, EMPTY_DRAFT);
      // A new row may have values that came with the link to its form, and that nobody typed.
      const changes = base ? typed : { ...changesOf(values, null), ...typed };
      return withDraft(id, { base, changes, key, isSaving: true, failure: null }).delete(
        'confirmation',
      );
    }
    case 'draftOutdated':
      return withDraft(action.id, { base: action.row }).setIn(['byId', action.id], action.row);
    case 'saveFailed':
      return withDraft(action.id, { isSaving: false, failure: action.failure });
    case 'saved': {
      const { id, row } = action;
      const next = state.deleteIn(['drafts', id]).set('confirmation', 'saved');
      return row.id === NEW ? next : next.setIn(['byId', String(row.id)], row);
    }
    case 'discardDraft':
      return state.deleteIn(['drafts', action.id]);

    case 'remove':
      return state.setIn(['deletions', action.id], PENDING).delete('confirmation');
    case 'removeFailed':
      return state.setIn(['deletions', action.id], failed(action.failure));
    case 'removed': {
      const { id } = action;
      return state
        .deleteIn(['byId', id])
        .deleteIn(['drafts', id])
        .deleteIn(['deletions', id])
        .set('confirmation', 'deleted');
    }

    case 'act':
      return state.setIn(['acts', action.id], PENDING).delete('confirmation');
    case 'actFailed':
      return state.setIn(['acts', action.id], failed(action.failure));
    case 'acted': {
      const { id, row } = action;
      return state.deleteIn(['acts', id]).setIn(['byId', id], row).set('confirmation', 'saved');
    }

    case 'search':
      return withSearch(action.field, { text: action.text, page: action.page, request: PENDING });
    case 'found': {
      const { page, items } = state.searches.get(action.field, NO_SEARCH);
      const all = [...(page > 1 ? items : []), ...action.page.items];
      return withSearch(action.field, { items: all, hasNext: action.page.hasNext, request: DONE });
    }
    case 'searchFailed':
      return withSearch(action.field, {
        items: [],
        hasNext: false,
        request: failed(action.failure),
      });
    case 'relatedLoaded':
      return state.setIn(['chosen', action.field], action.related);

    case 'dismiss':
      return state.delete('confirmation');
    case 'userChanged':
      return state.clear();
    default:
      return state;
  }
}

/** `own` is a product's further cases. It sees every action, after the shared cases have. */
export function createReducer<Row extends AnyRow>(
  key: string,
  initialState: State<Row>,
  own: (state: State<Row>, action: Action) => State<Row> = (state) => state,
) {
  const isOurs = (action: Action): action is ResourceAction<Row> =>
    'resource' in action && action.resource === key;

  return function resourceReducer(state = initialState, action: Action) {
    if (isOurs(action)) return own(reduce(state, action), action);
    const hasEmptyDrafts = action.type === LOCATION_CHANGE && !state.drafts.every(hasInput);
    return own(hasEmptyDrafts ? state.set('drafts', state.drafts.filter(hasInput)) : state, action);
  };
}
