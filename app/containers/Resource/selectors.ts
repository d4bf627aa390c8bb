import { createSelector } from 'reselect';
import { sliceSelector } from 'store/selectors';
import type { RootState } from 'store/types';
import { EMPTY_DRAFT } from 'utils/drafts';
import { MAIN_LIST } from './actions';
import { NO_LIST, NO_SEARCH, type State } from './state';

export function createSelectors<Row>(key: string, initialState: State<Row>) {
  const slice = sliceSelector(key, initialState);
  const byId = (state: RootState) => slice(state).byId;
  const list = (state: RootState, name: string = MAIN_LIST) =>
    slice(state).lists.get(name, NO_LIST);

  return {
    list,
    rows: createSelector(
      [(state: RootState, name: string) => list(state, name).ids, byId],
      (ids, rows) => ids.toArray().flatMap((id) => rows.get(id) ?? []),
    ),
    row: (state: RootState, id: string) => byId(state).get(id, null),
    rowRequest: (state: RootState, id: string) => slice(state).loads.get(id, null),
    deletion: (state: RootState, id: string) => slice(state).deletions.get(id, null),
    act: (state: RootState, id: string) => slice(state).acts.get(id, null),
    draft: (state: RootState, id: string) => slice(state).drafts.get(id, EMPTY_DRAFT),
    /** A save can fail after the user has left its form. */
    unsavedId: (state: RootState) => slice(state).drafts.findKey(({ failure }) => failure !== null),
    search: (state: RootState, field: string) => slice(state).searches.get(field, NO_SEARCH),
    chosen: (state: RootState, field: string) => slice(state).chosen.get(field, null),
    allChosen: (state: RootState) => slice(state).chosen,
    confirmation: (state: RootState) => slice(state).confirmation,
  };
}

export type Selectors<Row> = ReturnType<typeof createSelectors<Row>>;
