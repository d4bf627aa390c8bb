import { act, screen } from '@testing-library/react';
import { OTHER_USER, USER } from 'containers/Session/tests/mockAccounts';
import { refusal } from 'testing/mockApi';
import { heldBack } from 'testing/network';
import { button, heading, settle } from 'testing/renderApp';
import { linkTitles, renderBoard } from '../../tests/renderBoard';

const LIST = '/topics/react';
const POST = 'POST /topics/react/links';
const dialog = () => screen.queryByRole('dialog', { name: 'Add a link' });

async function fillForm() {
  const view = await renderBoard(LIST, { user: USER });
  await view.press('Add a link');
  await view.fill('URL', 'example.test/new');
  await view.fill('Description', 'New');
  return view;
}

/** Saves, and returns the function that lets the server's answer through. */
async function saveSlowly({ board, press }, answer) {
  const { promise, release } = heldBack();
  board.intercept[POST] = () => promise.then(() => answer);
  await press('Save');
  return async () => {
    delete board.intercept[POST];
    release();
    await settle();
  };
}

describe('the form', () => {
  it.each([
    ['Escape', ({ user }) => user.keyboard('{Escape}')],
    ['Cancel', ({ press }) => press('Cancel')],
    ['Back', ({ history }) => act(() => history.goBack())],
  ])('has its own address, and %s returns to the list', async (_, close) => {
    const view = await fillForm();
    expect(view.path()).toBe(`${LIST}/add`);
    await close(view);

    expect(dialog()).toBeNull();
    expect(view.history.index).toBe(0);
    expect(await button('Add a link')).toHaveFocus();
  });

  it('stays on the site when it is closed after a deep link', async () => {
    const { history, press } = await renderBoard(`${LIST}/add`, { user: USER });
    await press('Cancel');
    expect(history.entries).toMatchObject([{ pathname: LIST }]);
  });

  it('sends nothing that breaks the rules, and moves to the mistake', async () => {
    const { board, fill, press } = await fillForm();
    await fill('URL', 'javascript:alert(1)');
    await press('Save');

    expect(screen.getByLabelText('URL')).toHaveFocus();
    expect(screen.getByLabelText('URL')).toHaveAccessibleDescription(/http\(s\) address/);
    expect(board.sent(POST)).toEqual([]);
  });
});

describe('saving', () => {
  it('shows the link at once, sends it once, and then empties the form', async () => {
    const view = await fillForm();
    const answer = await saveSlowly(view);
    expect(dialog()).toBeNull();
    expect(screen.getByRole('link', { name: 'New' })).toHaveAttribute(
      'href',
      'https://example.test/new',
    );

    await view.press('Add a link');
    await view.press('Save');
    await answer();
    expect(view.board.sent(POST)).toHaveLength(1);
    expect(linkTitles()).toEqual(['New']);
    expect(screen.getByLabelText('URL')).toHaveValue('');
  });

  it('withdraws the row and brings back the typed text when it fails', async () => {
    const view = await fillForm();
    await (
      await saveSlowly(view, refusal(503, 'unavailable'))
    )();

    expect(linkTitles()).toEqual([]);
    expect(dialog()).toHaveTextContent('Your link was not saved.');
    expect(screen.getByLabelText('URL')).toHaveValue('example.test/new');

    await view.press('Save');
    await button('Delete “New”');
  });

  it('keeps a failure for the user’s return, and does not pull them back', async () => {
    const view = await fillForm();
    const answer = await saveSlowly(view, refusal(503, 'unavailable'));
    await act(async () => view.history.push('/topics/redux'));
    await answer();
    expect(view.path()).toBe('/topics/redux');

    await act(async () => view.history.goBack());
    await view.press('Try again');
    expect(screen.getByLabelText('Description')).toHaveValue('New');
  });

  it('is not undone by a list that was read before it', async () => {
    const view = await fillForm();
    const answer = await saveSlowly(view);
    const stale = heldBack();
    await act(async () => view.history.push('/topics/redux'));
    view.board.intercept['GET /topics/react/links'] = (read) => {
      const page = read();
      return stale.promise.then(() => page);
    };
    await act(async () => view.history.goBack());
    await answer();

    stale.release();
    await heading('React');
    expect(linkTitles()).toEqual(['New']);
  });

  it('leaves nothing behind when the user signs out meanwhile', async () => {
    const view = await fillForm();
    const answer = await saveSlowly(view);
    await view.press('Account');
    await view.press('Sign out');
    await settle();
    await answer();

    expect(view.path()).toBe(LIST);
    expect(screen.queryByRole('alert')).toBeNull();
  });

  it.each([
    ['kept for the same user', USER, 'New'],
    ['dropped for another user', OTHER_USER, ''],
  ])('leads to sign-in when the session has expired, with the draft %s', async (_, next, text) => {
    const { board, press, signIn } = await fillForm();
    board.user = null;
    await press('Save');
    await screen.findByText(/Your session has ended/);

    await signIn(next.email);
    expect(await screen.findByLabelText('Description')).toHaveValue(text);
    await settle();
  });
});
