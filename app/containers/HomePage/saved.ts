import type { List, OrderedMap } from 'immutable';
import { weakMapMemoize } from 'reselect';
import { BATCH_SIZE } from './constants';
import type { Repo } from './github/repo';
import type { LoadedSearch, Search } from './search';

/** The last list of an earlier visit. A change to this, or to `Repo`, needs a new version below. */
export interface SavedList {
  user: string;
  repos: List<Repo>;
  fetchedAt: number;
  isPartial: boolean;
}

const toSavedList = weakMapMemoize(
  ({ repos, fetchedAt, rest }: LoadedSearch, user: string): SavedList => ({
    user,
    repos: repos.take(BATCH_SIZE),
    fetchedAt,
    isPartial: rest !== null || repos.size > BATCH_SIZE,
  }),
);

export const persist = {
  version: 1,
  pick({ searches, saved }: { searches: OrderedMap<string, Search>; saved: SavedList | null }) {
    const [user = '', search] = searches.findLastEntry(({ status }) => status === 'loaded') ?? [];
    return { saved: search?.status === 'loaded' ? toSavedList(search, user) : saved };
  },
};
