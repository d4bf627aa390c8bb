/* eslint-disable jest/no-export -- Each resource's test file calls this, and it runs no test by itself. */
import { screen, waitFor, within } from '@testing-library/react';
import { samplesOf } from 'shared/sampleRows';
import { enter, openPages } from './openPages';

/**
 * Tests that a resource's pages list, create, edit and delete, with a sample in each of its fields.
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

  it('leads from the list to a row’s page', async () => {
    const { user, path: current } = await open(path);
    await user.click(within(await screen.findByRole('table')).getAllByRole('link')[0]);
    expect(current()).toBe(`${path}/1`);
    expect(await screen.findByRole('link', { name: 'Edit' })).toBeInTheDocument();
  });

  it.each([
    ['creates', 'new', []],
    ['edits', '1/edit', [SAVED]],
  ])('%s a row, with every field', async (_verb, page, rows) => {
    const { user, press, backEnd, path: current } = await open(`${path}/${page}`, rows);
    await enter(user, EDITED);
    await press('Save');
    await waitFor(() => expect(current()).toBe(`${path}/1`));
    expect([...backEnd.rows.values()]).toMatchObject([EDITED]);
  });

  it('deletes a row once that is confirmed', async () => {
    const { user, press, backEnd, path: current } = await open(`${path}/1`);
    await press('Delete');
    expect(backEnd.rows.size).toBe(1);
    await user.click(within(screen.getByRole('dialog')).getByRole('button', { name: 'Delete' }));
    await waitFor(() => expect(current()).toBe(path));
    expect(backEnd.rows.size).toBe(0);
  });
}
