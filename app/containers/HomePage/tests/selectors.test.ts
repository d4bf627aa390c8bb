import { List } from 'immutable';
import { createTestStore } from 'testing/renderWithProviders';
import { changeUsername, reposLoaded, userOpened } from '../actions';
import reducer from '../reducer';
import { selectLanguageCounts, selectSortedRepos, selectVisibleRepos } from '../Repos/selectors';
import { pageOf } from './fixtures';

const home = [userOpened('ada'), reposLoaded('ada', pageOf(4))].reduce(reducer, undefined);
const stateAt = (path, slice = home) =>
  createTestStore({ path, state: { home: slice } }).store.getState();

describe('selectVisibleRepos', () => {
  it.each([
    ['/', ['anvil', 'bearing', 'camshaft', 'dynamo']],
    ['/?sort=stars', ['dynamo', 'bearing', 'camshaft', 'anvil']],
    ['/?sort=forks', ['bearing', 'dynamo', 'anvil', 'camshaft']],
    ['/?sort=nonsense', ['anvil', 'bearing', 'camshaft', 'dynamo']],
    ['/?language=TypeScript&sort=stars', ['camshaft', 'anvil']],
    ['/?q=ROUTER+anv', ['anvil']],
    ['/?q=.*', []],
  ])('at %s gives %j', (path, names) => {
    expect([...selectVisibleRepos(stateAt(path))].map(({ name }) => name)).toEqual(names);
  });

  it('gives the very same list while a username is typed', () => {
    const typed = reducer(home, changeUsername('b'));
    expect(selectVisibleRepos(stateAt('/?q=a', typed))).toBe(selectVisibleRepos(stateAt('/?q=a')));
  });

  it('does not sort again for a new filter', () => {
    selectVisibleRepos(stateAt('/?q=a'));
    selectSortedRepos.resetRecomputations();
    selectVisibleRepos(stateAt('/?q=an'));
    expect(selectSortedRepos.recomputations()).toBe(0);
  });
});

// `resultFunc` is a selector's last step alone, so these need no state at all.
describe('resultFunc', () => {
  it('sorts names as people do', () => {
    const repos = List(['v10', 'Zip', 'v2', 'app'].map((name) => ({ name })));
    const sorted = selectSortedRepos.resultFunc(repos, 'name');
    expect([...sorted].map(({ name }) => name)).toEqual(['app', 'v2', 'v10', 'Zip']);
  });

  it('puts an unknown count last', () => {
    const repos = List([{ stars: null }, { stars: 0 }, { stars: null }]);
    expect(selectSortedRepos.resultFunc(repos, 'stars').first()).toEqual({ stars: 0 });
  });

  it('counts languages, the most used first and then by name', () => {
    const repos = List(['Go', null, 'Rust', 'C', 'Rust'].map((language) => ({ language })));
    expect(selectLanguageCounts.resultFunc(repos).toArray()).toEqual([
      { name: 'Rust', count: 2 },
      { name: 'C', count: 1 },
      { name: 'Go', count: 1 },
    ]);
  });
});
