import { fromJS, List, Record } from 'immutable';
import { createRootState } from 'store/rootReducer';

describe('Immutable', () => {
  it('returns a new value, and leaves the old one as it was', () => {
    const before = Record({ user: 'ada', tags: List(['a']) })();
    const after = before.set('tags', before.tags.push('b'));

    expect(after.tags.toArray()).toEqual(['a', 'b']);
    expect(before.tags.toArray()).toEqual(['a']);
  });

  it('converts deeply with fromJS, but not with a Record', () => {
    const json = { tags: ['a'] };

    expect(fromJS(json).get('tags')).toEqual(List(['a']));
    expect(Record({ tags: [] })(json).tags).toBe(json.tags);
  });

  it('updates deeply, and shares what did not change', () => {
    const before = fromJS({ ada: { stars: 1 }, bob: { stars: 5 } });
    const after = before.updateIn(['ada', 'stars'], (stars) => stars + 1);

    expect([before.getIn(['ada', 'stars']), after.getIn(['ada', 'stars'])]).toEqual([1, 2]);
    expect(after.get('bob')).toBe(before.get('bob'));
    expect(after.setIn(['ada', 'stars'], 2)).toBe(after);
  });

  it.each(['size', 'get', 'merge'])('has no room for a slice named %s', (key) => {
    expect(() => createRootState({ [key]: 1 })).toThrow('reserves');
  });
});
