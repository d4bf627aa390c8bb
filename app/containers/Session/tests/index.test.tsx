import { screen } from '@testing-library/react';
import { OTHER_USER, refusal, USER } from 'containers/Board/tests/standIn';
import { heldBack } from 'testing/network';
import { heading, renderBoard, settle } from '../../Board/tests/renderBoard';
import { rememberSignedIn } from '../hint';
import { selectUser } from '../selectors';

const ADD = '/topics/react/add';

describe('the route guard', () => {
  it('sends a visitor to sign in and back, and leaves no trace in the history', async () => {
    const { history, path, signIn } = await renderBoard(`${ADD}?from=mail`);
    await heading('Sign in');
    expect(path()).toBe('/login');

    await signIn();
    await screen.findByRole('dialog');
    expect(history.entries).toMatchObject([{ pathname: ADD, search: '?from=mail' }]);
  });

  it('does not take a session that failed to load for none', async () => {
    const intercept = { 'GET /session': () => refusal(503, 'unavailable') };
    const { path, press } = await renderBoard(ADD, { user: USER, intercept });
    expect(await screen.findByRole('alert')).toHaveTextContent('not available');
    expect(path()).toBe(ADD);

    delete intercept['GET /session'];
    await press('Try again');
    expect(await screen.findByRole('dialog')).toBeVisible();
  });
});

describe('the CSRF token', () => {
  it('does not go to GitHub', async () => {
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

  it('is fetched when it is missing, and a late answer does not undo the sign-in', async () => {
    const late = heldBack();
    const intercept = {
      'GET /session': (answer) => {
        delete intercept['GET /session'];
        const signedOut = answer();
        return late.promise.then(() => signedOut);
      },
    };
    const { signIn, store } = await renderBoard('/login', { intercept });
    await signIn();
    await heading('See what people build');

    late.release();
    await settle();
    expect(selectUser(store.getState())).toEqual(USER);
  });

  it('is not renewed for a request in another user’s name', async () => {
    const { board, fill, press, store } = await renderBoard(ADD, { user: USER });
    await fill('URL', 'example.test');
    await fill('Description', 'Mine');
    board.user = OTHER_USER;
    await press('Save');

    expect(await screen.findByRole('alert')).toHaveTextContent('not saved');
    expect(board.links).toEqual([]);
    expect(selectUser(store.getState())).toEqual(OTHER_USER);
  });
});
