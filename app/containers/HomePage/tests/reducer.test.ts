import * as actions from '../actions';
import { USERS_KEPT } from '../constants';
import reducer from '../reducer';
import { next, pageOf } from './fixtures';

// Passing `undefined` gets the initial state, so a test needs no access to it.
const after = (...list) => list.reduce(reducer, undefined);
const started = [actions.loadRepos('ada'), actions.searchStarted('ada')];
const searchAfter = (...list) => after(...started, ...list).searches.get('ada');
const loaded = (...page) => actions.reposLoaded('ada', pageOf(...page));

describe('homeReducer', () => {
  it('has this shape once a list has arrived', () => {
    expect(after(...started, loaded(1)).toJS()).toMatchSnapshot();
  });

  it('stores each keystroke', () => {
    expect(after(actions.changeUsername('ad')).username).toBe('ad');
  });

  it('lists a repository once although it came on two pages', () => {
    const search = searchAfter(loaded(3, { hasNext: true }), loaded(3, { from: 2 }));
    expect(search.repos.map(({ id }) => id).toArray()).toEqual([1, 2, 3, 4, 5]);
  });

  it('goes on below 1,000, and offers the rest from there', () => {
    const first = loaded(900, { hasNext: true });
    const second = loaded(100, { from: 899, hasNext: true });

    expect(searchAfter(first).rest.status).toBe('loading');
    expect(searchAfter(first, second).rest.status).toBe('offered');
  });

  it('stops at an empty page, even if another is promised', () => {
    expect(searchAfter(loaded(0, { hasNext: true })).rest.status).toBe('offered');
  });

  it('keeps the earlier pages when a later one fails', () => {
    const failure = { kind: 'offline' };
    const search = searchAfter(loaded(2, { hasNext: true }), actions.reposFailed('ada', failure));

    expect(search.repos.size).toBe(2);
    expect(search.rest).toEqual({ status: 'failed', next, failure });
  });

  it('leaves nothing loading for a user who is no longer shown', () => {
    const leave = actions.userOpened('bob');

    expect(searchAfter(leave)).toEqual({ status: 'idle' });
    expect(searchAfter(loaded(2, { hasNext: true }), leave).rest.status).toBe('offered');
  });

  it('forgets the user who was seen longest ago', () => {
    const others = Array.from({ length: USERS_KEPT - 1 }, (_, n) => actions.userOpened(`u${n}`));
    const { searches } = after(...started, ...others, started[0], actions.userOpened('new'));

    expect(searches.size).toBe(USERS_KEPT);
    expect([searches.has('ada'), searches.has('u0')]).toEqual([true, false]);
  });
});
