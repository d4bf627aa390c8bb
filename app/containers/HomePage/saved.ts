import type { List, OrderedMap, OrderedSet } from 'immutable';
import { weakMapMemoize } from 'reselect';
import { BATCH_SIZE, RECENT_KEPT } from './constants';
import type { Owner } from './github/owner';
import type { Repo } from './github/repo';
import type { LoadedSearch, Search } from './search';

/** The last list of an earlier visit. Any change but a new optional field needs a new version below. */
export interface SavedList {
  user: string;
  owner?: Owner;
  repos: List<Repo>;
  fetchedAt: number;
  isPartial: boolean;
}

interface Slice {
  searches: OrderedMap<string, Search>;
  recent: OrderedSet<string>;
  saved: SavedList | null;
  savedRecent: OrderedSet<string>;
}

const toSavedList = weakMapMemoize(
  ({ owner, repos, fetchedAt, rest }: LoadedSearch, user: string): SavedList => ({
    user,
    owner,
    repos: repos.take(BATCH_SIZE),
    fetchedAt,
    isPartial: rest !== null || repos.size > BATCH_SIZE,
  }),
);

/** This visit's users, then those of earlier ones. Bedplate 0.2 stored a list and no names. */
export const allRecent = ({ recent, savedRecent, saved }: Slice) =>
  recent.union(savedRecent, saved ? [saved.user] : []).take(RECENT_KEPT);

export const persist = {
  version: 1,
  pick(slice: Slice) {
    // By `recent`, so that clearing it takes the list off the device too.
    const user = slice.recent.find((name) => slice.searches.get(name)?.status === 'loaded') ?? '';
    const search = slice.searches.get(user);
    return {
      saved: search?.status === 'loaded' ? toSavedList(search, user) : slice.saved,
      savedRecent: allRecent(slice),
    };
  },
};
