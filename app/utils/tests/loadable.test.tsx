import { screen } from '@testing-library/react';
import ErrorBoundary from 'containers/ErrorBoundary';
import { takeConsoleOutput } from 'testing/failOnConsole';
import { renderWithProviders } from 'testing/renderWithProviders';
import loadable from '../loadable';

const chunk = { default: ({ name }) => <p>Hello {name}</p> };

describe('loadable', () => {
  it('shows the fallback, then the component with its props', async () => {
    const Greeting = loadable(async () => chunk, { fallback: <p>Wait</p> });
    renderWithProviders(<Greeting name="there" />);

    expect(screen.getByText('Wait')).toBeInTheDocument();
    expect(await screen.findByText('Hello there')).toBeInTheDocument();
  });

  it('fetches a chunk again after a failure', async () => {
    const load = jest.fn().mockRejectedValue(new Error('chunk lost'));
    const Greeting = loadable(load);
    const { user } = renderWithProviders(
      <ErrorBoundary>
        <Greeting name="again" />
      </ErrorBoundary>,
    );
    const retry = await screen.findByRole('button', { name: 'Try again' });
    expect(takeConsoleOutput()).toContain('chunk lost');

    load.mockResolvedValue(chunk);
    await user.click(retry);
    expect(await screen.findByText('Hello again')).toBeInTheDocument();
  });
});
