import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import type Original from './given';

/** The body of a test. It is run on the component in given.tsx, and on three with a bug. */
export async function checkButton(StarButton: typeof Original) {
  const user = userEvent.setup();
  const onChange = jest.fn();
  render(<StarButton onChange={onChange} />);

  await user.click(screen.getByRole('button', { name: 'Star' }));
  expect(onChange).toHaveBeenLastCalledWith(true);

  await user.click(screen.getByRole('button', { name: 'Unstar' }));
  expect(onChange).toHaveBeenLastCalledWith(false);
  expect(screen.getByRole('button', { name: 'Star' })).toBeInTheDocument();
}
