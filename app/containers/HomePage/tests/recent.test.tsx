import { fireEvent, screen, waitFor, within } from '@testing-library/react';
import { List } from 'immutable';
import { save } from 'store/storage';
import { mockNetwork } from 'testing/network';
import { renderWithProviders } from 'testing/renderWithProviders';
import HomePage from '..';
import { loadRepos, reposLoaded } from '../actions';
import { RECENT_KEPT } from '../constants';
import reducer from '../reducer';
import { allRecent } from '../saved';
import { pageOf } from './fixtures';

const link = (name) => screen.getByRole('link', { name });
const namesIn = (name) =>
  within(screen.getByRole('group', { name }))
    .getAllByRole('link')
    .map(({ textContent }) => textContent);
const expectRecent = (...names) => waitFor(() => expect(namesIn('Recent')).toEqual(names));
const expectStored = (text) =>
  waitFor(() => expect(localStorage.getItem('bedplate:state:home')).toContain(text));

async function visit(path, text) {
  const view = renderWithProviders(<HomePage />, { path });
  await screen.findByText(text);
  return view;
}

describe('the accounts to try', () => {
  it('are searched with one click, and stay within reach', async () => {
    const { user, history } = renderWithProviders(<HomePage />);
    expect(link(/octocat/)).toHaveAttribute('href', '?user=octocat');
    await user.click(link(/octocat/));

    await screen.findByText('12 repositories');
    expect(history.location.search).toBe('?user=octocat');
    await expectRecent('octocat');
    expect(namesIn('Try')).toEqual(['reduxjs', 'webpack', 'jestjs']);
  });

  it('leave a click for a new tab to the browser', () => {
    const requests = mockNetwork();
    renderWithProviders(<HomePage />);
    const wasPrevented = jest.fn();
    function stopJsdom(event) {
      wasPrevented(event.defaultPrevented);
      event.preventDefault();
    }
    window.addEventListener('click', stopJsdom, { once: true });
    fireEvent.click(link(/octocat/), { ctrlKey: true });

    expect([wasPrevented.mock.calls, requests]).toEqual([[[false]], []]);
  });
});

describe('the recent searches', () => {
  const found = (user) => [loadRepos(user), reposLoaded(user, pageOf(1))];
  const recentAfter = (...actions) => [...allRecent(actions.flat().reduce(reducer, undefined))];

  it('are those that worked, the latest first, each once', () => {
    const actions = [found('a'), found('b'), loadRepos('typo'), loadRepos('A')];
    expect(recentAfter(...actions)).toEqual(['a', 'b']);
  });

  it('are few', () => {
    expect(recentAfter(...[...'abcdefgh'].map(found))).toHaveLength(RECENT_KEPT);
  });

  it('last across visits, until they are cleared along with the saved list', async () => {
    for (const count of [2, 3, 4]) {
      const { unmount } = await visit(`/?user=has-${count}`, `${count} repositories`);
      await expectStored(`has-${count}`);
      unmount();
    }
    const { user } = await visit('/', /Saved on this device/);
    await expectRecent('has-4', 'has-3', 'has-2');

    await user.click(link('has-2'));
    await screen.findByText('2 repositories');
    await expectRecent('has-2', 'has-4', 'has-3');

    await user.click(screen.getByRole('button', { name: 'Clear' }));
    expect(screen.queryByRole('group', { name: 'Recent' })).toBeNull();
    expect(screen.getAllByRole('listitem')).toHaveLength(2);
    await expectStored('"saved":null');
    expect(localStorage.getItem('bedplate:state:home')).not.toContain('has-');
  });

  it('start from the list that Bedplate 0.2 stored, which has no owner', async () => {
    const saved = { user: 'has-2', repos: List(pageOf(2).repos), fetchedAt: 0, isPartial: false };
    save('home', { version: 1 }, { saved });
    await visit('/', /Saved on this device/);

    expect(screen.getByRole('heading', { name: 'has-2' })).toBeInTheDocument();
    expect(screen.getAllByRole('listitem')).toHaveLength(2);
    await expectRecent('has-2');
  });
});
