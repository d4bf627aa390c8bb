import { createSelector } from 'reselect';
import { sliceSelector } from 'store/selectors';
import type { RootState } from 'store/types';
import { initialState, KEY } from './reducer';

export const selectMyRepos = sliceSelector(KEY, initialState);

const selectRepos = (state: RootState) => selectMyRepos(state).repos;
export const selectFilter = (state: RootState) => selectMyRepos(state).filter;

const selectByStars = createSelector([selectRepos], (repos) =>
  repos.sortBy((repo) => -repo.stargazers_count),
);

export const selectMatching = createSelector([selectByStars, selectFilter], (repos, filter) =>
  repos.filter((repo) => repo.full_name.includes(filter)),
);
