import { screen } from '@testing-library/react';
import { renderWithProviders } from 'testing/renderWithProviders';
import Dice from '..';

it('adds up the rolls', async () => {
  const { user } = renderWithProviders(<Dice />);
  const random = jest.spyOn(Math, 'random');

  random.mockReturnValue(0);
  await user.click(screen.getByRole('button', { name: 'Roll' }));
  random.mockReturnValue(0.99);
  await user.click(screen.getByRole('button', { name: 'Roll' }));

  expect(screen.getByRole('status')).toHaveTextContent('7 in 2 rolls');
});
