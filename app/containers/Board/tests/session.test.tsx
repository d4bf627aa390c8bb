import { screen } from '@testing-library/react';
import { getRecentActions } from 'containers/ErrorReport/actionLog';
import { createReport } from 'containers/ErrorReport/report';
import { rememberSignedIn } from 'containers/Session/hint';
import { OTHER_USER, PASSWORD, USER } from 'containers/Session/tests/mockAccounts';
import { createLink } from './mockBoard';
import { renderBoard } from './renderBoard';

const ADD = '/topics/react/add';

describe('the session, among the examples', () => {
  it('authenticates, finishes the form, then redirects, and reports no secret', async () => {
    const { signIn, store } = await renderBoard(ADD);
    await signIn();
    await screen.findByRole('dialog');

    const types = getRecentActions(store).map(({ type }) => type);
    expect(types.join()).toContain(
      'session/AUTHENTICATED,login/FORM_FINISHED,@@router/LOCATION_CHANGE',
    );
    expect(createReport(store, null)).not.toMatch(new RegExp(`${PASSWORD}|token of`));
  });

  it('keeps its token from GitHub', async () => {
    rememberSignedIn(true);
    const { board, fill, user } = await renderBoard('/', { user: USER });
    await screen.findByRole('button', { name: 'Account' });
    await fill('GitHub username', 'has-2');
    await user.keyboard('{Enter}');
    await screen.findByRole('list', { name: 'Repositories' });

    const { url, options } = board.requests.at(-1);
    expect(url.host).toBe('github.test');
    expect(JSON.stringify(options.headers)).not.toContain('token');
  });

  it('saves no link in another user’s name', async () => {
    const { board, fill, press } = await renderBoard(ADD, { user: USER });
    await fill('URL', 'example.test');
    await fill('Description', 'Mine');
    board.user = OTHER_USER;
    await press('Save');

    expect(await screen.findByRole('alert')).toHaveTextContent('not saved');
    expect(board.links).toEqual([]);
  });

  it('takes the draft and the delete buttons with it when it ends', async () => {
    const links = [createLink(1, USER.id)];
    const { fill, press, store } = await renderBoard(ADD, { user: USER, links });
    await fill('Description', 'Private thought');
    await press('Cancel');
    await press('Account');
    await press('Sign out');

    await screen.findByRole('link', { name: 'Sign in' });
    expect(JSON.stringify(store.getState())).not.toContain('Private thought');
    expect(screen.queryByRole('button', { name: /Delete/ })).toBeNull();
  });
});
