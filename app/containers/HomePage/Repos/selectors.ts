import { List } from 'immutable';
import { createSelector } from 'reselect';
import type { RootState } from 'store/types';
import type { Sort } from '../address';
import type { Repo } from '../github/repo';
import { selectAddress, selectRepoSearch, selectSavedList } from '../selectors';

export const selectLanguage = (state: RootState) => selectAddress(state).language;
export const selectSort = (state: RootState) => selectAddress(state).sort;
const selectText = (state: RootState) => selectAddress(state).q;

const NO_REPOS = List<Repo>();

function selectRepos(state: RootState) {
  const search = selectRepoSearch(state);
  return search.status === 'loaded' ? search.repos : (selectSavedList(state)?.repos ?? NO_REPOS);
}

export function selectOwner(state: RootState) {
  const search = selectRepoSearch(state);
  return search.status === 'loaded' ? search.owner : selectSavedList(state)?.owner;
}

const byName = new Intl.Collator('en', { numeric: true, sensitivity: 'base' }).compare;
const mostFirst = (field: 'updatedAt' | 'stars' | 'forks') => (a: Repo, b: Repo) =>
  (b[field] ?? -1) - (a[field] ?? -1);

const comparators: Record<Sort, (a: Repo, b: Repo) => number> = {
  updated: mostFirst('updatedAt'),
  stars: mostFirst('stars'),
  forks: mostFirst('forks'),
  name: (a, b) => byName(a.name, b.name),
};

// Three steps, the costly one first: a new text filters again but does not sort again.

export const selectSortedRepos = createSelector([selectRepos, selectSort], (repos, sort) =>
  repos.sort(comparators[sort]),
);

export const selectReposInLanguage = createSelector(
  [selectSortedRepos, selectLanguage],
  (repos, language) => (language ? repos.filter((repo) => repo.language === language) : repos),
);

export const selectVisibleRepos = createSelector(
  [selectReposInLanguage, selectText],
  (repos, text) => {
    const words = text.toLowerCase().match(/\S+/g);
    if (!words) return repos;
    return repos.filter(({ name, description }) => {
      const searched = `${name} ${description ?? ''}`.toLowerCase();
      return words.every((word) => searched.includes(word));
    });
  },
);

/** How many repositories each language has, the most used first. */
export const selectLanguageCounts = createSelector([selectRepos], (repos) =>
  repos
    .flatMap(({ language }) => (language ? [language] : []))
    .countBy((language) => language)
    .entrySeq()
    .map(([name, count]) => ({ name, count }))
    .toList()
    .sort((a, b) => b.count - a.count || byName(a.name, b.name)),
);
