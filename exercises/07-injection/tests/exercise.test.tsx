import { act, screen } from '@testing-library/react';
import { renderWithProviders } from 'testing/renderWithProviders';
import { Help, Stopwatch } from '../exercise';

// Notes when the file is first imported.
jest.mock('../Manual', () => {
  globalThis.manualIsLoaded = true;
  return jest.requireActual('../Manual');
});

const wait = (seconds) => act(() => jest.advanceTimersByTimeAsync(seconds * 1000));

it('1. counts the seconds', async () => {
  jest.useFakeTimers();
  renderWithProviders(<Stopwatch />);
  await wait(2);

  expect(screen.getByRole('status').textContent).toBe('2');
});

it('2. counts only while it is mounted', async () => {
  jest.useFakeTimers();
  const { rerender } = renderWithProviders(<Stopwatch />);
  await wait(2);
  rerender(<p>Another page</p>);
  await wait(5);
  rerender(<Stopwatch />);
  await wait(1);

  expect(screen.getByRole('status').textContent).toBe('3');
});

it('3. loads the manual only when it is needed', async () => {
  expect(globalThis).not.toHaveProperty('manualIsLoaded');
  renderWithProviders(<Help />);

  expect(await screen.findByText(/The stopwatch runs/)).toBeInTheDocument();
});
