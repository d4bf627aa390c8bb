import { act, screen } from '@testing-library/react';
import { refusal } from 'testing/mockApi';
import { heading, settle } from 'testing/renderApp';
import { PASSWORD_PATH } from '../../constants';
import { rememberSignedIn } from '../../hint';
import { PASSWORD, USER } from '../../tests/mockAccounts';
import { renderWithAccounts } from '../../tests/renderWithAccounts';

async function change({ fill, press }, current, next) {
  await fill('Current password', current);
  await fill('New password', next);
  await press('Change password');
}

describe('changing the password', () => {
  it('is reached from the account button, says that it worked, and can be done again', async () => {
    rememberSignedIn(true);
    const view = await renderWithAccounts('/any-page', { user: USER });
    await view.press('Account');
    await view.user.click(screen.getByRole('link', { name: 'Change password' }));
    await heading('Change password');
    expect(screen.getByText(USER.email)).not.toBeVisible();

    await change(view, PASSWORD, 'a better one');
    expect(await screen.findByText('Your password has been changed.')).toHaveFocus();
    expect(view.api.password).toBe('a better one');
    expect(JSON.stringify(view.store.getState())).not.toContain('a better one');

    await act(async () => view.history.goBack());
    await act(async () => view.history.goForward());
    expect(await screen.findByLabelText('New password')).toHaveValue('');
  });

  it.each([
    ['Current password', 'not mine', 'a better one', 'That is not right. Try again.'],
    ['New password', PASSWORD, 'short', 'At least 8 characters Use at least 8 characters.'],
  ])('points at a mistake in "%s"', async (label, current, next, text) => {
    const view = await renderWithAccounts(PASSWORD_PATH, { user: USER });
    await change(view, current, next);
    await settle();

    expect(screen.getByLabelText(label)).toHaveFocus();
    expect(screen.getByLabelText(label)).toHaveAccessibleDescription(text);
    expect(view.api.password).toBe(PASSWORD);
  });

  it('takes passwords that came without events, and says why the server refused one', async () => {
    const answer = refusal(422, 'invalid_fields', { fields: { newPassword: 'guessable' } });
    const intercept = { 'PUT /password': () => answer };
    const { press } = await renderWithAccounts(PASSWORD_PATH, { user: USER, intercept });
    (await screen.findByLabelText('Current password')).value = PASSWORD;
    screen.getByLabelText('New password').value = 'a common one';
    await press('Change password');
    await screen.findByRole('alert');
    expect(screen.getByLabelText('New password')).toHaveAccessibleDescription(/too easy to guess/);
  });

  it('leads to sign-in when the session has ended', async () => {
    const view = await renderWithAccounts(PASSWORD_PATH, { user: USER });
    view.api.user = null;
    await change(view, PASSWORD, 'a better one');
    expect(await heading('Sign in')).toBeVisible();
  });
});
