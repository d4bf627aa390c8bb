import { screen } from '@testing-library/react';
import { json, mockNetwork } from 'testing/network';
import { settle } from 'testing/renderApp';
import { createTestStore, renderWithProviders } from 'testing/renderWithProviders';
import { Clock, initialState, reducer, selectTime, timeLoaded } from '../exercise';

it('1. the reducer stores the time', () => {
  expect(reducer(initialState, timeLoaded('09:30')).time).toBe('09:30');
});

it('2. the selector reads it', () => {
  const { store } = createTestStore({ state: { clock: initialState.set('time', '11:15') } });
  expect(selectTime(store.getState())).toBe('11:15');
});

it('3. the saga closes the loop: a click shows the answer', async () => {
  mockNetwork(() => json({ time: '12:00' }));
  const { user } = renderWithProviders(<Clock />);
  await user.click(screen.getByRole('button'));
  await settle();

  expect(screen.getByRole('status')).toHaveTextContent('12:00');
});
