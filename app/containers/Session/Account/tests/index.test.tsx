import { screen } from '@testing-library/react';
import { button, heading, renderBoard } from 'containers/Board/tests/renderBoard';
import { createLink, refusal, USER } from 'containers/Board/tests/standIn';
import { rememberSignedIn, wasSignedIn } from '../../hint';

const signInLink = () => screen.findByRole('link', { name: 'Sign in' });

describe('the account button', () => {
  it('asks nothing of the server for a visitor, who signs in and comes back', async () => {
    const { board, path, signIn, user } = await renderBoard('/features');
    expect(board.sent('GET /session')).toEqual([]);

    await user.click(await signInLink());
    await heading('Sign in');
    await user.click(await signInLink());
    await signIn();
    await button('Account');
    expect(path()).toBe('/features');
    expect(wasSignedIn()).toBe(true);
  });

  it('shows the account after a reload', async () => {
    rememberSignedIn(true);
    const { press } = await renderBoard('/features', { user: USER });
    await press('Account');
    expect(screen.getByText(USER.email)).toBeVisible();
  });

  it('signs out, and leaves nothing of the user in the store', async () => {
    const links = [createLink(1, USER.id)];
    const { board, fill, press, store } = await renderBoard('/topics/react/add', {
      user: USER,
      links,
    });
    await fill('Description', 'Private thought');
    await press('Cancel');
    await press('Account');
    await press('Sign out');

    expect(await signInLink()).toHaveFocus();
    expect(board.user).toBeNull();
    expect(wasSignedIn()).toBe(false);
    expect(JSON.stringify(store.getState())).not.toMatch(/Private thought|one@|token of 1/);
    expect(screen.queryByRole('button', { name: /Delete/ })).toBeNull();
  });

  it('says so when signing out has failed', async () => {
    const intercept = { 'DELETE /session': () => refusal(503, 'unavailable') };
    const { press } = await renderBoard('/topics/react', { user: USER, intercept });
    await press('Account');
    await press('Sign out');
    expect(await screen.findByRole('alert')).toHaveTextContent('You are still signed in.');
  });
});
