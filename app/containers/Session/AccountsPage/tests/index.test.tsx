import { screen } from '@testing-library/react';
import { ACCOUNTS_PATH } from 'shared/accounts/paths';
import { refusal } from 'testing/mockApi';
import { json } from 'testing/network';
import { heading } from 'testing/renderApp';
import { OTHER_USER, USER } from '../../tests/mockAccounts';
import { renderWithAccounts } from '../../tests/renderWithAccounts';

const OTHER = { ...OTHER_USER, role: 'user', isDisabled: false, locale: null, status: 'active' };

const open = (path, denied = ['remove']) =>
  renderWithAccounts(ACCOUNTS_PATH + path, {
    user: { ...USER, isAdmin: true },
    offers: { denied: { [ACCOUNTS_PATH]: denied } },
    serve: ({ name, body }) =>
      json(name === `GET ${ACCOUNTS_PATH}` ? { items: [OTHER] } : { ...OTHER, ...body }),
  });

const sent = ({ api }, name) => api.sent(name).map(({ options }) => JSON.parse(options.body));

it('invites a user in the admin’s own language, unless told otherwise', async () => {
  const view = await open('');
  await view.user.click(await screen.findByRole('link', { name: 'Invite someone' }));
  await view.fill('Email', 'new@example.test');
  await view.press('Save');
  await heading(OTHER.email);
  expect(sent(view, `POST ${ACCOUNTS_PATH}`)).toMatchObject([
    { email: 'new@example.test', role: 'user', locale: 'en' },
  ]);
});

it('offers no invitation without mail, and never an export or a deletion', async () => {
  const { user } = await open('', ['create', 'remove']);
  const row = await screen.findByRole('link', { name: OTHER.email });
  expect(screen.queryByText(/Invite someone|Export/)).toBeNull();
  await user.click(row);
  await screen.findByRole('link', { name: 'Edit' });
  expect(screen.queryByText('Delete')).toBeNull();
});

it('does not undo another admin’s change unasked, and says why the last admin stays', async () => {
  const view = await open('/2/edit');
  await view.user.selectOptions(await screen.findByLabelText('Role'), 'Admin');
  view.api.intercept[`GET ${ACCOUNTS_PATH}/2`] = () => json({ ...OTHER, isDisabled: true });
  view.api.intercept[`PUT ${ACCOUNTS_PATH}/2`] = () => refusal(409, 'last_admin');

  await view.press('Save');
  await screen.findByText(/Someone else has changed it/);
  await view.press('Save');
  await screen.findByText(/This is the last admin/);
  expect(sent(view, `PUT ${ACCOUNTS_PATH}/2`)).toMatchObject([{ role: 'admin', isDisabled: true }]);
});
