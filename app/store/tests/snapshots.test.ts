import { Record } from 'immutable';
import { createSnapshots } from '../snapshots';

// Nothing to do with colours: a form whose editing can be cancelled.
const form = Record({ title: 'Saved', visits: 0, beforeEdit: null })();
const snapshots = createSnapshots('beforeEdit', ['title']);

describe('snapshots', () => {
  it('restore the chosen fields, leave the others, and clear themselves', () => {
    const edited = snapshots.take(form).merge({ title: 'Draft', visits: 1 });
    expect(snapshots.apply(edited).toJS()).toEqual({ title: 'Saved', visits: 1, beforeEdit: null });
  });

  it('never nest', () => {
    const edited = snapshots.take(form).set('title', 'Draft');
    expect(snapshots.take(edited)).toBe(edited);
  });

  it('do nothing when there is none to apply', () => {
    expect(snapshots.apply(form)).toBe(form);
  });

  it('keep a lasting value back until they are applied', () => {
    const edited = snapshots.take(form).set('title', 'Draft');
    const updated = snapshots.setLasting(edited, { title: 'From the server' });

    expect(updated.title).toBe('Draft');
    expect(snapshots.apply(updated).title).toBe('From the server');
  });
});
