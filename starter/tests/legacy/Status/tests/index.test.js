import { screen } from '@testing-library/react';
import React from 'react';
import { json, mockNetwork } from 'testing/network';
import { renderWithProviders } from 'testing/renderWithProviders';
import Status from '../Loadable';

it('shows an answer and the status of a failure', async () => {
  mockNetwork((url) => (url.pathname === '/api/ping' ? json({ version: '1.2' }) : undefined));
  renderWithProviders(<Status />);
  expect(await screen.findByText('1.2 404')).toBeInTheDocument();
});
