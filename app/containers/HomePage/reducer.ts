import { OrderedMap, OrderedSet, Record } from 'immutable';
import type { ActionOf } from 'store/types';
import type * as actions from './actions';
import {
  CHANGE_FILTER,
  CHANGE_USERNAME,
  CLEAR_RECENT,
  FILTER_OPENED,
  LOAD_MORE_REPOS,
  LOAD_REPOS,
  REPOS_FAILED,
  REPOS_LOADED,
  SEARCH_STARTED,
  USER_OPENED,
  USERS_KEPT,
} from './constants';
import type { SavedList } from './saved';
import { addPage, fail, IDLE, interrupt, resume, searchKey, type Search } from './search';

export const initialState = Record({
  /** The two text boxes. They run ahead of the address until submitted or debounced. */
  username: '',
  filter: '',
  /** Whose repositories are on show. */
  user: '',
  /** By user, the one seen last at the end. */
  searches: OrderedMap<string, Search>(),
  /** The users whose lists this visit has shown, the latest first. */
  recent: OrderedSet<string>(),
  /** Filled from localStorage alone. */
  saved: null as SavedList | null,
  savedRecent: OrderedSet<string>(),
})();

type HomeState = typeof initialState;

function updateSearch(state: HomeState, user: string, change: (search: Search) => Search) {
  const key = searchKey(user);
  return state.update('searches', (searches) => searches.set(key, change(searches.get(key, IDLE))));
}

/** Only a search that worked becomes a recent one, which keeps typos out. */
function remember(state: HomeState, user: string) {
  const key = searchKey(user);
  if (state.searches.get(key, IDLE).status !== 'loaded') return state;
  return state.set('recent', OrderedSet([key]).union(state.recent));
}

/** Showing a user cancels the request under way, and makes that user the last to be forgotten. */
function show(state: HomeState, user: string) {
  const key = searchKey(user);
  const searches = state.searches.map(interrupt);
  const withUserLast = searches.delete(key).set(key, searches.get(key, IDLE));
  return remember(state.merge({ user, searches: withUserLast.takeLast(USERS_KEPT) }), user);
}

export default function homeReducer(state = initialState, action: ActionOf<typeof actions>) {
  switch (action.type) {
    case CHANGE_USERNAME:
      return state.set('username', action.username);
    case CHANGE_FILTER:
    case FILTER_OPENED:
      return state.set('filter', action.filter);
    case LOAD_REPOS:
      return show(state, action.user).set('username', action.user);
    case USER_OPENED:
      // Coming back to the same user keeps a name that was typed but not yet submitted.
      return action.user === state.user
        ? show(state, action.user)
        : show(state, action.user).set('username', action.user);
    case SEARCH_STARTED:
      return updateSearch(state, action.user, () => ({ status: 'loading' }));
    case LOAD_MORE_REPOS:
      return updateSearch(state, state.user, resume);
    case REPOS_LOADED: {
      const loaded = updateSearch(state, action.user, (search) => addPage(search, action.page));
      return remember(loaded, action.user);
    }
    case REPOS_FAILED:
      return updateSearch(state, action.user, (search) => fail(search, action.failure));
    case CLEAR_RECENT:
      return state.delete('recent').delete('savedRecent').delete('saved');
    default:
      return state;
  }
}
