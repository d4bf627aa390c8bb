/* eslint-disable jest/no-export -- Each resource's test file calls this, and it runs no test by itself. */
import { screen, waitFor, within } from '@testing-library/react';
import { samplesOf } from 'shared/sampleRows';
import { enter, openPages } from './openPages';

/**
 * Tests that a resource's pages list, create, edit and delete, as far as its back end can, with a sample in each field.
 * `samples` has the two values of any field that the guesses do not suit: see shared/sampleRows.ts.
 */
export function testPages(resource, { samples = {}, render = undefined } = {}) {
  const { path, rules } = resource.description;
  // A row that refers to its own kind has nothing to refer to while it is the only one.
  const toItself = resource.relations.filter(({ target }) => target.path === path);
  const [SAVED, EDITED] = samplesOf(rules, {
    ...Object.fromEntries(toItself.map(({ field }) => [field, [null]])),
    ...samples,
  });
  const open = (address, rows = [SAVED]) => openPages(resource, address, { rows, render });
  const { can, paths, dialect, hasDetailPage } = resource;
  // A field may be the row's id too.
  const key = dialect.fields.find(({ name, rule }) => rule && name === dialect.id)?.field;
  const pageOf = (row) => paths.detail(row[key] ?? 1);

  /** A row's page, which a back end that cannot send one row leaves only the list to lead to. */
  async function openSaved() {
    if (!can.list) return open(pageOf(SAVED));
    const view = await open(path);
    await view.user.click(within(await screen.findByRole('table')).getAllByRole('link')[0]);
    return view;
  }

  const valuesFor = (form) =>
    Object.fromEntries(
      Object.entries(EDITED).filter(([name]) => (dialect.fieldOf(name).only ?? form) === form),
    );

  async function save({ user, press, backEnd, path: current }, values, before = {}) {
    await enter(user, values);
    await press('Save');
    const next = hasDetailPage ? decodeURI(pageOf({ ...before, ...values })) : paths.list();
    await waitFor(() => expect(current()).toBe(next));
    return [...backEnd.rows.values()];
  }

  if (can.list) {
    it('lists the rows', async () => {
      await open(path, [SAVED]);
      expect(within(await screen.findByRole('table')).getAllByRole('row')).toHaveLength(2);
    });
  }

  if (can.get) {
    it('shows a row on its page', async () => {
      const { path: current } = await openSaved();
      expect(current()).toBe(decodeURI(pageOf(SAVED)));
      expect(await screen.findAllByRole('definition')).not.toHaveLength(0);
    });
  }

  if (can.create) {
    it('creates a row, with every field', async () => {
      const values = valuesFor('create');
      expect(await save(await open(`${path}/new`, []), values)).toMatchObject([values]);
    });
  }

  if (can.update && (can.get || can.list)) {
    it('edits a row, with every field', async () => {
      const view = await openSaved();
      await view.user.click(await screen.findByRole('link', { name: 'Edit' }));
      const values = valuesFor('update');
      expect(await save(view, values, SAVED)).toMatchObject([values]);
    });
  }

  if (can.remove && (can.get || can.list)) {
    it('deletes a row once that is confirmed', async () => {
      const { user, press, backEnd, path: current } = await openSaved();
      await press('Delete');
      expect(backEnd.rows.size).toBe(1);
      await user.click(within(screen.getByRole('dialog')).getByRole('button', { name: 'Delete' }));
      await waitFor(() => expect(current()).toBe(paths.list()));
      expect(backEnd.rows.size).toBe(0);
    });
  }
}
