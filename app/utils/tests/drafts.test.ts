import {
  changesOf,
  EMPTY_DRAFT,
  hasInput,
  randomKey,
  sentChanges,
  wouldOverwrite,
} from '../drafts';

describe('a draft', () => {
  it('holds only what differs, and takes zero for a value', () => {
    const input = { name: 'a', notes: '', paid: false, total: 0, due: '' };
    const changes = changesOf(input, { name: 'a', notes: null, due: '2030-01-31' });
    expect(changes).toEqual({ total: 0, due: '' });
    expect(hasInput({ ...EMPTY_DRAFT, changes })).toBe(true);
    expect(hasInput({ ...EMPTY_DRAFT, changes: changesOf({ name: '' }, null) })).toBe(false);
  });

  it('keeps a field that is changed back, once a save has sent it', () => {
    const [row, draft] = [
      { name: 'a', total: 5 },
      { ...EMPTY_DRAFT, changes: { total: 6 } },
    ];
    expect(changesOf(row, row, sentChanges(draft))).toEqual({});
    expect(changesOf(row, row, sentChanges({ ...draft, key: 'sent' }))).toEqual({ total: 5 });
  });

  it('would overwrite only another’s edit of the form’s own fields', () => {
    const base = { name: 'a', views: 1 };
    expect(wouldOverwrite({ name: 'mine' }, base, { name: 'theirs', views: 1 })).toBe(true);
    expect(wouldOverwrite({ name: 'mine' }, base, { name: 'a', views: 2 })).toBe(false);
    // Its own save, whose answer was lost.
    expect(wouldOverwrite({ name: 'mine' }, base, { name: 'mine', views: 1 })).toBe(false);
  });

  it('gets a key of its own', () => {
    expect(randomKey()).not.toBe(randomKey());
  });
});
