import { screen } from '@testing-library/react';
import { Record } from 'immutable';
import { takeConsoleOutput } from 'testing/failOnConsole';
import { json, mockNetwork } from 'testing/network';
import { settle } from 'testing/renderApp';
import { createTestStore, renderWithProviders } from 'testing/renderWithProviders';
import { hint } from '../../tests/hint';
import { Clock, initialState, reducer, selectTime, timeLoaded } from '../exercise';

const stateWith = (state) => createTestStore({ state }).store.getState();

it('1. the reducer stores the time', () => {
  hint('The state cannot be changed in place. Return the new state that `state.set` gives you.');
  const state = reducer(initialState, timeLoaded('09:30'));
  expect(Record.isRecord(state)).toBe(true);

  hint('Add a case for TIME_LOADED, and return the result of `state.set` from it.');
  expect(state.time).toBe('09:30');
});

it('2. the selector reads it', () => {
  hint('The selector gets the whole state. `selectClock(state)` finds the slice with the time.');
  expect(selectTime(stateWith({ clock: initialState.set('time', '11:15') }))).toBe('11:15');

  hint('The slice is missing until its reducer is injected. `selectClock` allows for that.');
  expect(selectTime(stateWith({}))).toBe('');
});

it('3. the saga closes the loop: a click shows the answer', async () => {
  const { user } = renderWithProviders(<Clock />);
  async function ask(answer) {
    mockNetwork(() => answer);
    await user.click(screen.getByRole('button'));
    await settle();
    // An error in a saga is printed, not thrown.
    expect(takeConsoleOutput()).toBe('');
  }

  hint(
    'Do 1 and 2 first. Then put `timeLoaded(result.answer.time)`, with `yield*` before `put` and before `callApi`.',
  );
  await ask(json({ time: '12:00' }));
  expect(screen.getByRole('status')).toHaveTextContent('12:00');

  hint('A request that failed has no answer. Check `result.ok` first.');
  await ask(json({}, 500));
  expect(screen.getByRole('status')).toHaveTextContent('12:00');
});
