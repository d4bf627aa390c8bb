import { screen, waitFor } from '@testing-library/react';
import { mockNetwork } from 'testing/network';
import { renderWithProviders } from 'testing/renderWithProviders';
import HomePage from '..';

beforeEach(async () => {
  const { unmount } = renderWithProviders(<HomePage />, { path: '/?user=has-3' });
  await screen.findByText('3 repositories');
  await waitFor(() => localStorage.getItem('bedplate:state:home').length);
  unmount();
});

const goOffline = () => mockNetwork(() => Promise.reject(new TypeError('Failed to fetch')));

describe('the list of the last visit', () => {
  it('greets the next one, marked as saved, until it is refreshed', async () => {
    const { user, history } = renderWithProviders(<HomePage />);
    await screen.findByText(/Saved on this device/);
    expect(screen.getAllByRole('listitem')).toHaveLength(3);

    await user.click(screen.getByRole('button', { name: 'Refresh' }));
    await screen.findByText('3 repositories');
    expect(screen.queryByText(/Saved on this device/)).toBeNull();
    expect(history.location.search).toBe('?user=has-3');
  });

  it('stands in for the same user when GitHub cannot be reached', async () => {
    goOffline();
    renderWithProviders(<HomePage />, { path: '/?user=HAS-3&q=anvil' });

    expect(await screen.findByText('1 of 3 repositories')).toBeInTheDocument();
    expect(screen.getByRole('alert')).toHaveTextContent('offline');
  });

  it('gives way to another user in the address', async () => {
    goOffline();
    const { store } = renderWithProviders(<HomePage />, { path: '/?user=bob' });
    await screen.findByRole('alert');
    await waitFor(() => expect(store.getState().home.saved).not.toBeNull());

    expect(screen.queryByRole('listitem')).toBeNull();
  });
});
