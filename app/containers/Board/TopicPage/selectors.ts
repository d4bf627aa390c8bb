import { createSelector } from 'reselect';
import { sliceSelector } from 'store/selectors';
import type { RootState } from 'store/types';
import { KEY } from './constants';
import { initialState } from './reducer';

const selectSlice = sliceSelector(KEY, initialState);

/** Just after a navigation, the slice still holds the topic that was left. */
export function selectListing(state: RootState, slug: string) {
  const slice = selectSlice(state);
  return slice.slug === slug ? slice : initialState;
}

export const selectLinks = createSelector(
  [
    (state: RootState, slug: string) => selectListing(state, slug).links,
    (state: RootState, slug: string) => selectListing(state, slug).deletedIds,
  ],
  (links, deletedIds) => links.filter(({ id }) => !deletedIds.has(id)),
);

export function selectIsRefreshing(state: RootState, slug: string) {
  const slice = selectSlice(state);
  return slice.slug === slug && slice.request.status === 'loading' && slice.before === null;
}
