import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { IntlProvider } from 'react-intl';
import { PasswordField } from '..';

describe('<PasswordField />', () => {
  it('reports what is typed, reads its hint out, and keeps the password out of the markup', async () => {
    const onChange = jest.fn();
    render(
      <IntlProvider locale="en">
        <PasswordField label="Password" hint="Long" value="secret" onChange={onChange} />
      </IntlProvider>,
    );
    await userEvent.type(screen.getByLabelText('Password'), 'secret');

    expect(onChange).toHaveBeenLastCalledWith('secret');
    expect(screen.getByLabelText('Password')).toHaveAccessibleDescription('Long');
    expect(document.body.innerHTML).not.toContain('secret');
  });
});
