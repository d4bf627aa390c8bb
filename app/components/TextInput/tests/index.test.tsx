import { render, screen } from '@testing-library/react';
import TextInput from '..';

describe('<TextInput />', () => {
  it('is valid until it has an error, which then describes it', () => {
    const { rerender } = render(<TextInput label="Name" />);
    expect(screen.getByLabelText('Name')).toBeValid();

    rerender(<TextInput label="Name" error="Too short" />);
    expect(screen.getByLabelText('Name')).toBeInvalid();
    expect(screen.getByLabelText('Name')).toHaveAccessibleDescription('Too short');
  });
});
