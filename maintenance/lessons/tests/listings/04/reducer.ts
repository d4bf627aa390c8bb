import { List, Record } from 'immutable';
import type { ActionOf } from 'store/types';
import * as actions from './actions';
import type { Repo } from './types';

export const KEY = 'myRepos';

export const initialState = Record({
  repos: List<Repo>([
    { full_name: 'example/anvil', stargazers_count: 3 },
    { full_name: 'example/bearing', stargazers_count: 40 },
    { full_name: 'example/camshaft', stargazers_count: 12 },
  ]),
  filter: '',
})();

export default function myReposReducer(state = initialState, action: ActionOf<typeof actions>) {
  switch (action.type) {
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
