import { createSelector } from 'reselect';
import { selectQuery, sliceSelector } from 'store/selectors';
import type { RootState } from 'store/types';
import { readAddress } from './address';
import { KEY } from './constants';
import { initialState } from './reducer';
import { allRecent } from './saved';
import { IDLE, searchKey } from './search';

const selectHome = sliceSelector(KEY, initialState);

// What is typed into the two text boxes.
export const selectUsername = (state: RootState) => selectHome(state).username;
export const selectFilter = (state: RootState) => selectHome(state).filter;

export const selectShownUser = (state: RootState) => selectHome(state).user;

export const selectRepoSearch = (state: RootState) =>
  selectHome(state).searches.get(searchKey(selectShownUser(state)), IDLE);

export const selectRecent = (state: RootState) => allRecent(selectHome(state));
export const selectHasRecent = (state: RootState) => selectRecent(state).size > 0;

export const selectAddress = createSelector([selectQuery], readAddress);

/** The stored list stands in until this visit has its own: at the start, and when GitHub fails. */
export function selectSavedList(state: RootState) {
  const { saved, user, searches } = selectHome(state);
  if (!user) return searches.some(({ status }) => status === 'loaded') ? null : saved;

  const search = selectRepoSearch(state);
  const hasFailed = search.status === 'failed' && search.failure.kind !== 'unknownUser';
  return hasFailed && saved?.user === searchKey(user) ? saved : null;
}
