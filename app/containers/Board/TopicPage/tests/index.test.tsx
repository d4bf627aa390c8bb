import { act, screen } from '@testing-library/react';
import { USER } from 'containers/Session/tests/mockAccounts';
import { refusal } from 'testing/mockApi';
import { heldBack } from 'testing/network';
import { button, heading, settle } from 'testing/renderApp';
import { createLink } from '../../tests/mockBoard';
import { linkTitles, renderBoard } from '../../tests/renderBoard';

const PATH = '/topics/react';
const GET = 'GET /topics/react/links';
const down = () => refusal(503, 'unavailable');

describe('a topic', () => {
  it.each(['/topics/nothing', '/topics/nothing/add', `${PATH}/other`, `${PATH}/add/more`])(
    'is not found at %s',
    async (address) => {
      const { path } = await renderBoard(address);
      await heading('Page not found');
      expect(path()).toBe(address);
    },
  );

  it('shows text as text, and links to nothing but the web', async () => {
    const links = [{ ...createLink(1), description: '<b>Bold</b>', url: 'javascript:alert(1)' }];
    await renderBoard(PATH, { links });
    expect(screen.getByText('<b>Bold</b>')).not.toHaveAttribute('href');
  });

  it('comes in pages, and keeps what it has when one fails', async () => {
    const { board, press } = await renderBoard(PATH, {
      links: [3, 2, 1].map((id) => createLink(id)),
    });
    board.intercept[GET] = down;
    await press('Load more');
    await screen.findByRole('alert');
    expect(linkTitles()).toEqual(['Link 3', 'Link 2']);

    board.intercept = {};
    await press('Try again');
    await screen.findByText('3 links shown');
    expect(linkTitles()).toEqual(['Link 3', 'Link 2', 'Link 1']);
    expect(screen.queryByText('Load more')).toBeNull();
    expect(document.body).not.toHaveFocus();
  });

  it('offers another try when it cannot be loaded', async () => {
    const { board, press } = await renderBoard(PATH, { intercept: { [GET]: down } });
    board.intercept = {};
    await press('Try again');
    expect(await screen.findByText(/No links yet/)).toBeVisible();
  });

  it('never shows the links of the topic before it', async () => {
    const { board, history } = await renderBoard('/topics/redux', { links: [createLink(1)] });
    const late = heldBack();
    board.intercept[GET] = () => late.promise;
    act(() => history.push(PATH));
    expect(screen.queryByRole('heading', { name: 'Redux' })).toBeNull();

    act(() => history.goBack());
    await heading('Redux');
    late.release();
    await settle();
    expect(linkTitles()).toEqual([]);
  });
});

describe('deleting', () => {
  async function askToDelete(answer) {
    const links = [createLink(2, USER.id), createLink(1)];
    const intercept = { 'DELETE /links/2': answer };
    const view = await renderBoard(PATH, { user: USER, links, intercept });
    await view.press('Delete “Link 2”');
    return view;
  }

  it('is offered for the user’s own links, and asks first', async () => {
    const { board, press } = await askToDelete();
    await press('Keep it');

    expect(screen.queryByLabelText('Delete “Link 1”')).toBeNull();
    expect(await button('Delete “Link 2”')).toHaveFocus();
    expect(board.sent('DELETE /links/2')).toEqual([]);
  });

  it.each([
    ['a link', undefined],
    ['one that is gone already', () => refusal(404, 'link_not_found')],
  ])('removes %s, and keeps the focus in the page', async (_, answer) => {
    const { board, press } = await askToDelete(answer);
    await press('Delete');
    await settle();

    expect(linkTitles()).toEqual(['Link 1']);
    expect(board.sent('DELETE /links/2')).toHaveLength(1);
    expect(document.body).not.toHaveFocus();
  });

  it('puts the row back when it fails', async () => {
    const { press } = await askToDelete(down);
    await press('Delete');
    expect(await screen.findByRole('alert')).toHaveTextContent('not deleted');
    expect(linkTitles()).toEqual(['Link 2', 'Link 1']);
  });

  it('leads to sign-in when the session has expired', async () => {
    const { board, path, press } = await askToDelete();
    board.user = null;
    await press('Delete');
    await heading('Sign in');
    expect(path()).toBe('/login');
  });
});
