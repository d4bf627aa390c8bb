import { act, screen } from '@testing-library/react';
import { renderWithProviders } from 'testing/renderWithProviders';
import { hint } from '../../tests/hint';
import { Help, Stopwatch } from '../exercise';

// Notes when the file is first imported.
jest.mock('../Manual', () => {
  globalThis.manualIsLoaded = true;
  return jest.requireActual('../Manual');
});

const wait = (seconds) => act(() => jest.advanceTimersByTimeAsync(seconds * 1000));
const shown = () => screen.getByRole('status').textContent;

it('1. counts the seconds', async () => {
  hint('The saga ticks and the reducer counts, so inject both, each with `key: KEY`.');
  jest.useFakeTimers();
  renderWithProviders(<Stopwatch />);
  await wait(2);
  expect(shown()).toBe('2');
});

it('2. counts only while it is mounted', async () => {
  hint('Do 1 first.');
  jest.useFakeTimers();
  const { rerender } = renderWithProviders(<Stopwatch />);
  await wait(2);
  expect(shown()).toBe('2');

  hint('The saga ran on after the unmount, as it does by default. Give useInjectSaga a `mode`.');
  rerender(<p>Another page</p>);
  await wait(5);
  rerender(<Stopwatch />);
  expect(shown()).toBe('2');

  hint("The saga did not start again. Use RESTART_ON_REMOUNT, from 'utils/constants'.");
  await wait(1);
  expect(shown()).toBe('3');
});

it('3. loads the manual only when it is needed', async () => {
  hint("Manual.tsx was loaded at once. Only `loadable(() => import('./Manual'))` may import it.");
  expect(globalThis.manualIsLoaded).toBeUndefined();

  hint("Help must be a component. Make one with `loadable`, from 'utils/loadable'.");
  renderWithProviders(<Help />);
  expect(await screen.findByText(/The stopwatch runs/)).toBeInTheDocument();
});
