import { changeUsername, loadRepos } from '../actions';
import { CHANGE_USERNAME, LOAD_REPOS } from '../constants';

describe('home actions', () => {
  it('changeUsername carries the text just as it was typed', () => {
    expect(changeUsername(' @Oct')).toEqual({ type: CHANGE_USERNAME, username: ' @Oct' });
  });

  it('loadRepos carries the name that was meant', () => {
    expect(loadRepos(' @octocat ')).toEqual({ type: LOAD_REPOS, user: 'octocat' });
  });
});
