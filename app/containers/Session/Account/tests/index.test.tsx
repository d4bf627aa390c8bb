import { screen } from '@testing-library/react';
import { refusal } from 'testing/mockApi';
import { button, heading, settle } from 'testing/renderApp';
import { rememberSignedIn, wasSignedIn } from '../../hint';
import { USER } from '../../tests/mockAccounts';
import { renderWithAccounts } from '../../tests/renderWithAccounts';

const PAGE = '/any-page';

const signInLink = () => screen.findByRole('link', { name: 'Sign in' });

describe('the account button', () => {
  it('asks nothing of the server for a visitor, who signs in and comes back', async () => {
    const { api, path, signIn, user } = await renderWithAccounts(PAGE);
    expect(api.sent('GET /session')).toEqual([]);

    await user.click(await signInLink());
    await heading('Sign in');
    // The link is replaced once the account's code has loaded.
    await settle();
    await user.click(await signInLink());
    await signIn();
    await button('Account');
    expect(path()).toBe(PAGE);
    expect(wasSignedIn()).toBe(true);
  });

  it('shows the account after a reload', async () => {
    rememberSignedIn(true);
    const { press } = await renderWithAccounts(PAGE, { user: USER });
    await press('Account');
    expect(screen.getByText(USER.email)).toBeVisible();
  });

  it('signs out, and leaves nothing of the user in the store', async () => {
    rememberSignedIn(true);
    const { api, press, store } = await renderWithAccounts(PAGE, { user: USER });
    await press('Account');
    await press('Sign out');

    expect(await signInLink()).toHaveFocus();
    expect(api.user).toBeNull();
    expect(wasSignedIn()).toBe(false);
    expect(JSON.stringify(store.getState())).not.toMatch(/one@|token of 1/);
  });

  it('says so when signing out has failed', async () => {
    const intercept = { 'DELETE /session': () => refusal(503, 'unavailable') };
    rememberSignedIn(true);
    const { press } = await renderWithAccounts(PAGE, { user: USER, intercept });
    await press('Account');
    await press('Sign out');
    expect(await screen.findByRole('alert')).toHaveTextContent('You are still signed in.');
  });
});
