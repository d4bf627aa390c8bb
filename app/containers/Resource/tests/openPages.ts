import { screen, within } from '@testing-library/react';
import { controlName } from 'components/Field/controlName';
import { dialectOf } from 'shared/backEnd/dialect';
import { text } from 'shared/fields';
import { mockApi } from 'testing/mockApi';
import { mockResource } from 'testing/mockResource';
import { json } from 'testing/network';
import { renderApp } from 'testing/renderApp';

async function renderForAnyone(path, serve) {
  const api = mockApi(serve);
  return { ...(await renderApp(path)), api };
}

/** Two rows for a relation to refer to. */
function mockParents({ path, backEnd, title = 'name' }, tables) {
  const dialect = dialectOf({ path, backEnd });
  const isId = dialect.fieldOf(title).name === dialect.id;
  const rows = [1, 2].map((id) => ({ [title]: isId ? id : `Parent ${id}` }));
  return mockResource({
    path,
    backEnd: backEnd && { ...backEnd, fields: { [title]: { ...backEnd.fields?.[title] } } },
    rules: { [title]: text() },
    sortable: [],
    searchable: [title],
    rows,
    tables,
  });
}

/**
 * The whole app at `address`, in front of a mock of the resource's back end that starts with `rows`.
 * `render` is `renderSignedIn` for a resource that wants a user.
 */
export async function openPages(resource, address, { rows = [], render = renderForAnyone } = {}) {
  const { description, relations } = resource;
  const tables = [];
  const backEnd = mockResource({ ...description, rows, tables });
  const mocks = [backEnd, ...relations.map(({ target }) => mockParents(target, tables))];
  // Any other list, such as that of the rows which refer to these, is empty.
  const serve = (request) =>
    mocks.reduce((answer, mock) => answer ?? mock.serve(request), undefined) ??
    (request.method === 'GET' ? json([]) : undefined);
  return { ...(await render(address, serve)), backEnd };
}

/** Enters each of `values` into the form's field of that name, as a user would. */
export async function enter(user, values) {
  const { form } = await screen.findByRole('button', { name: 'Save' });
  for (const [name, value] of Object.entries(values)) {
    const field = form.elements.namedItem(controlName(name));
    if (!field) throw new Error(`The form has no field for ${name}.`);

    if (field.type === 'checkbox') {
      if (field.checked !== value) await user.click(field);
    } else if (field.type === 'select-one') {
      await user.selectOptions(field, value ?? '');
    } else {
      await user.clear(field);
      if (value === null) continue;
      if (field.getAttribute('role') === 'combobox') {
        if (field.getAttribute('aria-expanded') === 'false') await user.click(field);
        await user.click(
          await within(await screen.findByRole('listbox')).findByRole('option', {
            name: new RegExp(`^(Parent |#)?${value}$`),
          }),
        );
      } else {
        await user.paste(field.type === 'datetime-local' ? onTheClock(value) : String(value));
      }
    }
  }
}

/** Swedish writes a time as the input wants it. */
const onTheClock = (moment) => new Date(moment).toLocaleString('sv').replace(' ', 'T').slice(0, 16);
