import { screen } from '@testing-library/react';
import { refusal } from 'testing/mockApi';
import { heldBack } from 'testing/network';
import { button, heading, settle } from 'testing/renderApp';
import { PASSWORD_PATH } from '../constants';
import { selectUser } from '../selectors';
import { OTHER_USER, PASSWORD, USER } from './mockAccounts';
import { renderWithAccounts } from './renderWithAccounts';

describe('the route guard', () => {
  it('sends a visitor to sign in and back, and leaves no trace in the history', async () => {
    const { history, path, signIn } = await renderWithAccounts(`${PASSWORD_PATH}?from=mail`);
    await heading('Sign in');
    expect(path()).toBe('/login');

    await signIn();
    await screen.findByLabelText('New password');
    expect(history.entries).toMatchObject([{ pathname: PASSWORD_PATH, search: '?from=mail' }]);
  });

  it('does not take a session that failed to load for none', async () => {
    const intercept = { 'GET /session': () => refusal(503, 'unavailable') };
    const { path, press } = await renderWithAccounts(PASSWORD_PATH, { user: USER, intercept });
    expect(await screen.findByRole('alert')).toHaveTextContent('not available');
    expect(path()).toBe(PASSWORD_PATH);

    delete intercept['GET /session'];
    await press('Try again');
    expect(await screen.findByLabelText('New password')).toBeVisible();
  });
});

describe('the CSRF token', () => {
  it('is fetched when it is missing, and a late answer does not undo the sign-in', async () => {
    const late = heldBack();
    const intercept = {
      'GET /session': (answer) => {
        delete intercept['GET /session'];
        const signedOut = answer();
        return late.promise.then(() => signedOut);
      },
    };
    const { signIn, store } = await renderWithAccounts('/login', { intercept });
    await signIn();
    await button('Account');

    late.release();
    await settle();
    expect(selectUser(store.getState())).toEqual(USER);
  });

  it('is not renewed for a request in another user’s name', async () => {
    const { api, fill, press, store } = await renderWithAccounts(PASSWORD_PATH, { user: USER });
    await fill('Current password', PASSWORD);
    await fill('New password', 'another one');
    api.user = OTHER_USER;
    await press('Change password');

    expect(await screen.findByRole('alert')).toHaveTextContent('could not be confirmed');
    expect(api.password).toBe(PASSWORD);
    expect(selectUser(store.getState())).toEqual(OTHER_USER);
  });
});
