import { screen } from '@testing-library/react';
import { json, mockNetwork } from 'testing/network';
import { renderWithProviders } from 'testing/renderWithProviders';
import MyVersion from '..';

it('asks the server on a click, and shows its answer', async () => {
  const requests = mockNetwork(() => json({ version: '4.5.6' }));
  const { user } = renderWithProviders(<MyVersion />);

  await user.click(screen.getByRole('button', { name: 'Check (0)' }));

  expect(await screen.findByText('4.5.6')).toBeInTheDocument();
  expect(requests[0].url.pathname).toBe('/api/my-version');
});
