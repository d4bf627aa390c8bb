import { act, screen } from '@testing-library/react';
import { push } from 'connected-react-router';
import { useLocation } from 'react-router-dom';
import { takeConsoleOutput } from 'testing/failOnConsole';
import { renderWithProviders } from 'testing/renderWithProviders';
import ErrorBoundary from '..';

function Fragile() {
  if (useLocation().pathname === '/') throw new Error('it broke');
  return <p>Fine</p>;
}

describe('<ErrorBoundary />', () => {
  it('shows the failure, and recovers on the next page', () => {
    const { store } = renderWithProviders(
      <ErrorBoundary>
        <Fragile />
      </ErrorBoundary>,
    );
    expect(takeConsoleOutput()).toContain('it broke');
    expect(screen.getByRole('alert')).toHaveTextContent('This page stopped working');

    act(() => void store.dispatch(push('/other')));
    expect(screen.getByText('Fine')).toBeInTheDocument();
  });
});
