import { fetchPage, listRepos } from 'api/github/listRepos';
import {
  selectLanguageCounts,
  selectReposInLanguage,
  selectSortedRepos,
  selectVisibleRepos,
} from 'containers/HomePage/Repos/selectors';
import { selectAddress } from 'containers/HomePage/selectors';
import { selectColours } from 'containers/Nav/selectors';
import { selectLinks } from 'containers/TopicPage/selectors';
import { selectQuery } from 'store/routerSelectors';

/** A selector counts its recomputations, but does not know its name. Add yours here to see it. */
export const selectors: Record<string, { recomputations: () => number }> = {
  selectColours,
  selectQuery,
  selectAddress,
  selectSortedRepos,
  selectReposInLanguage,
  selectVisibleRepos,
  selectLanguageCounts,
  selectLinks,
};

const named = Object.entries<object>({ ...selectors, listRepos, fetchPage });

/** A production build shortens the names of functions to a letter or two, which say nothing. */
export function nameOf(fn: { name: string }) {
  const [name] = named.find(([, known]) => known === fn) ?? [];
  return name ?? (process.env.NODE_ENV === 'production' ? '' : fn.name);
}
