import { lines } from '../../format';
import type { Resource } from '../model';
import { imports } from './imports';

const typesOf = ({ ONE, MANY, hasAccounts }: Resource) => [
  ...[
    `LOAD_${MANY}`,
    `LOAD_${ONE}`,
    'CHANGE_DRAFT',
    'DISCARD_DRAFT',
    `SAVE_${ONE}`,
    `DELETE_${ONE}`,
  ],
  ...[`${MANY}_LOADED`, `${MANY}_FAILED`, `${ONE}_LOADED`, `${ONE}_FAILED`, 'DRAFT_OUTDATED'],
  ...[`${ONE}_SAVED`, 'SAVE_FAILED', `${ONE}_DELETED`, 'DELETE_FAILED'],
  ...(hasAccounts ? ['USER_CHANGED'] : []),
];

// Unsorted, so that the code has the same shape for any name.
const importTypes = (resource: Resource) =>
  `import { ${typesOf(resource).join(', ')} } from './constants';`;

export function constants(resource: Resource) {
  const key = resource.plural.camel;
  return lines(
    `export const KEY = '${key}';\n`,
    ...typesOf(resource).map((type) => `export const ${type} = '${key}/${type}';`),
  );
}

export function actions(resource: Resource) {
  const { one, One, ONE, many, Many, MANY, row, Row, plural, hasAccounts } = resource;
  return `${imports(
    `import type { Failure } from 'api/failure';
    import type { ListQuery, PageOf } from 'shared/list';
    import type { ${Row}, ${One}Values } from 'shared/${plural.camel}/rules';
    import { randomKey } from 'utils/drafts';`,
    importTypes(resource),
  )}

    // What the user does

    export const load${Many} = (query: ListQuery) => ({ type: LOAD_${MANY}, query }) as const;

    export const load${One} = (id: string) => ({ type: LOAD_${ONE}, id }) as const;

    export const changeDraft = (id: string, base: ${Row} | null, input: object) =>
      ({ type: CHANGE_DRAFT, id, base, input }) as const;

    export const discardDraft = (id: string) => ({ type: DISCARD_DRAFT, id }) as const;

    export const save${One} = (id: string, base: ${Row} | null, values: ${One}Values) =>
      ({ type: SAVE_${ONE}, id, base, values, key: randomKey() }) as const;

    export const delete${One} = (id: string) => ({ type: DELETE_${ONE}, id }) as const;

    // What the saga reports

    export const ${many}Loaded = (page: PageOf<${Row}>) => ({ type: ${MANY}_LOADED, page }) as const;

    export const ${many}Failed = (failure: Failure) => ({ type: ${MANY}_FAILED, failure }) as const;

    export const ${one}Loaded = (id: string, ${row}: ${Row}) => ({ type: ${ONE}_LOADED, id, ${row} }) as const;

    export const ${one}Failed = (id: string, failure: Failure) => ({ type: ${ONE}_FAILED, id, failure }) as const;

    export const draftOutdated = (id: string, ${row}: ${Row}) => ({ type: DRAFT_OUTDATED, id, ${row} }) as const;

    export const ${one}Saved = (id: string, ${row}: ${Row}) => ({ type: ${ONE}_SAVED, id, ${row} }) as const;

    export const saveFailed = (id: string, failure: Failure) => ({ type: SAVE_FAILED, id, failure }) as const;

    export const ${one}Deleted = (id: string) => ({ type: ${ONE}_DELETED, id }) as const;

    export const deleteFailed = (id: string, failure: Failure) => ({ type: DELETE_FAILED, id, failure }) as const;
    ${hasAccounts ? '\nexport const userChanged = () => ({ type: USER_CHANGED }) as const;' : ''}`;
}

export function reducer(resource: Resource) {
  const { ONE, many, MANY, row, Row, plural, hasAccounts } = resource;
  return `${imports(
    `import { LOCATION_CHANGE, type LocationChangeAction } from 'connected-react-router';
    import { List, Map, Record } from 'immutable';
    import { DONE, failed, PENDING, type RequestState } from 'api/requestState';
    import { FIRST_PAGE } from 'shared/list';
    import type { ${Row} } from 'shared/${plural.camel}/rules';
    import type { ActionOf } from 'store/types';
    import { changesOf, EMPTY_DRAFT, hasInput, sentChanges, type Draft } from 'utils/drafts';
    import type * as actions from './actions';`,
    importTypes(resource),
  )}

    export const initialState = Record({
      byId: Map<string, ${Row}>(),

      // The page of the list that is on show
      query: FIRST_PAGE,
      ids: List<string>(),
      hasNext: false,
      listRequest: PENDING,

      // Each by its row's id
      loads: Map<string, RequestState>(),
      deletions: Map<string, RequestState>(),
      drafts: Map<string, Draft<${Row}>>(),
    })();

    type State = typeof initialState;

    const withDraft = (state: State, id: string, change: Partial<Draft<${Row}>>) =>
      state.setIn(['drafts', id], { ...state.drafts.get(id, EMPTY_DRAFT), ...change });

    export default function ${many}Reducer(state = initialState, action: ActionOf<typeof actions> | LocationChangeAction) {
      switch (action.type) {
        case LOAD_${MANY}:
          return state.merge({ query: action.query, listRequest: PENDING });
        case ${MANY}_LOADED: {
          const { items, hasNext } = action.page;
          const byId = state.byId.merge(items.map((${row}) => [String(${row}.id), ${row}]));
          const ids = List(items.map(({ id }) => String(id)));
          return state.merge({ byId, ids, hasNext, listRequest: DONE });
        }
        case ${MANY}_FAILED:
          return state.set('listRequest', failed(action.failure));

        case LOAD_${ONE}:
          return state.setIn(['loads', action.id], PENDING).deleteIn(['deletions', action.id]);
        case ${ONE}_LOADED:
          return state.setIn(['loads', action.id], DONE).setIn(['byId', action.id], action.${row});
        case ${ONE}_FAILED: {
          const next = state.setIn(['loads', action.id], failed(action.failure));
          return action.failure.code === 'not_found' ? next.deleteIn(['byId', action.id]) : next;
        }

        case CHANGE_DRAFT: {
          const { id, base, input } = action;
          const changes = changesOf(input, base, sentChanges(state.drafts.get(id)));
          return withDraft(state, id, { base, changes });
        }
        case SAVE_${ONE}: {
          const { id, base } = action;
          const key = state.drafts.get(id)?.key ?? action.key;
          return withDraft(state, id, { base, key, isSaving: true, failure: null });
        }
        case DRAFT_OUTDATED: {
          const { id, ${row} } = action;
          return withDraft(state, id, { base: ${row} }).setIn(['byId', id], ${row});
        }
        case SAVE_FAILED:
          return withDraft(state, action.id, { isSaving: false, failure: action.failure });
        case ${ONE}_SAVED: {
          const { id, ${row} } = action;
          return state.deleteIn(['drafts', id]).setIn(['byId', String(${row}.id)], ${row});
        }
        case DISCARD_DRAFT:
          return state.deleteIn(['drafts', action.id]);
        case LOCATION_CHANGE:
          return state.drafts.every(hasInput) ? state : state.set('drafts', state.drafts.filter(hasInput));

        case DELETE_${ONE}:
          return state.setIn(['deletions', action.id], PENDING);
        case DELETE_FAILED:
          return state.setIn(['deletions', action.id], failed(action.failure));
        case ${ONE}_DELETED: {
          const { id } = action;
          return state.deleteIn(['byId', id]).deleteIn(['drafts', id]).deleteIn(['deletions', id]);
        }
        ${hasAccounts ? '\ncase USER_CHANGED: return initialState;' : ''}
        default:
          return state;
      }
    }`;
}

export const selectors = ({ One, Many }: Resource) => `
  import { createSelector } from 'reselect';
  import { sliceSelector } from 'store/selectors';
  import type { RootState } from 'store/types';
  import { EMPTY_DRAFT } from 'utils/drafts';
  import { KEY } from './constants';
  import { initialState } from './reducer';

  const selectSlice = sliceSelector(KEY, initialState);
  const selectById = (state: RootState) => selectSlice(state).byId;
  const selectIds = (state: RootState) => selectSlice(state).ids;

  export const select${Many} = createSelector([selectIds, selectById], (ids, byId) =>
    ids.toArray().flatMap((id) => byId.get(id) ?? []),
  );

  export const selectListQuery = (state: RootState) => selectSlice(state).query;

  export const selectListRequest = (state: RootState) => selectSlice(state).listRequest;

  export const selectHasNext = (state: RootState) => selectSlice(state).hasNext;

  export const select${One} = (state: RootState, id: string) => selectById(state).get(id, null);

  export const selectRowRequest = (state: RootState, id: string) => selectSlice(state).loads.get(id, null);

  export const selectDeletion = (state: RootState, id: string) => selectSlice(state).deletions.get(id, null);

  export const selectDraft = (state: RootState, id: string) => selectSlice(state).drafts.get(id, EMPTY_DRAFT);

  /** A save can fail after the user has left its form. */
  export const selectUnsavedId = (state: RootState) =>
    selectSlice(state).drafts.findKey(({ failure }) => failure !== null);`;
