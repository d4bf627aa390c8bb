import { List, Record } from 'immutable';
import type { ActionOf } from 'store/types';
import * as actions from './actions';
import type { Repo } from './types';

export const KEY = 'myRepos';

interface State {
  repos: List<Repo>;
  filter: string;
  status: 'idle' | 'loading' | 'loaded' | 'failed';
  error: string;
}

export const initialState = Record<State>({
  repos: List(),
  filter: '',
  status: 'idle',
  error: '',
})();

export default function myReposReducer(state = initialState, action: ActionOf<typeof actions>) {
  switch (action.type) {
    case actions.SEARCH:
      return initialState.set('status', 'loading');
    case actions.REPOS_LOADED:
      return state.merge({ status: 'loaded', repos: List(action.repos) });
    case actions.REPOS_FAILED:
      return state.merge({ status: 'failed', error: action.error });
    case actions.CHANGE_FILTER:
      return state.set('filter', action.filter);
    case actions.HIDE_REPO: {
      const others = state.repos.filter((repo) => repo.full_name !== action.name);
      return state.set('repos', others);
    }
    default:
      return state;
  }
}
