import { cancel, keep, preview, reducer, turnPage } from '../exercise';

const after = (...actions) => actions.reduce(reducer, undefined);

it('1. cancel returns to the size before the first preview', () => {
  expect(after(preview(20), preview(24)).fontSize).toBe(24);
  expect(after(preview(20), preview(24), cancel()).fontSize).toBe(16);
});

it('1. cancel leaves the page where it is', () => {
  const state = after(preview(20), turnPage(), cancel());
  expect([state.fontSize, state.page]).toEqual([16, 2]);
});

it('2. keep makes the size the one to return to', () => {
  expect(after(preview(20), keep(), preview(24), cancel()).fontSize).toBe(20);
});
