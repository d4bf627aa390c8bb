import { hint } from '../../tests/hint';
import { cancel, keep, preview, reducer, turnPage } from '../exercise';

const after = (...actions) => actions.reduce(reducer, undefined);

it('1. cancel returns to the size before the first preview', () => {
  hint('PREVIEW must still set the size.');
  expect(after(preview(20), preview(24)).fontSize).toBe(24);

  hint('On PREVIEW, take the snapshot before you set the size. On CANCEL, apply the snapshot.');
  expect(after(preview(20), cancel()).fontSize).toBe(16);

  hint('A second preview must not replace the snapshot. `take` from createSnapshots sees to that.');
  expect(after(preview(20), preview(24), cancel()).fontSize).toBe(16);
});

it('1. cancel leaves the page where it is', () => {
  hint('CANCEL must restore `fontSize` and nothing else, so only that belongs in the snapshot.');
  const state = after(preview(20), turnPage(), cancel());
  expect([state.fontSize, state.page]).toEqual([16, 2]);
});

it('2. keep makes the size the one to return to', () => {
  hint('KEEP must not apply the snapshot, because that brings the old size back.');
  expect(after(preview(20), keep()).fontSize).toBe(20);

  hint('The size to return to is not always 16. Let KEEP set `saved` to null.');
  expect(after(preview(20), keep(), preview(24), cancel()).fontSize).toBe(20);
});
