import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { IntlProvider } from 'react-intl';
import FailureMessage from '..';

const message = (text) => ({ id: text, defaultMessage: text });

function show(failure, props) {
  render(
    <IntlProvider locale="en">
      <FailureMessage
        failure={failure}
        explanations={{ sold_out: message('Sold out.') }}
        {...props}
      />
    </IntlProvider>,
  );
  return screen.getByRole('alert');
}

describe('<FailureMessage />', () => {
  it.each([
    [{ code: 'sold_out' }, 'Sold out.'],
    [{ code: 'constructor' }, 'The server could not handle the request.'],
    [{ code: 'duplicate' }, 'Another entry with these values already exists.'],
    [{ code: 'in_use' }, 'Other entries still refer to it. Change or delete those first.'],
    [{ code: 'too_many_attempts' }, 'Too many attempts. Try again in 1 minute.'],
    [{ code: 'forbidden', detail: '<b>No</b>' }, 'You are not allowed to do this. <b>No</b>'],
  ])('words %j', (failure, text) => {
    expect(show(failure).textContent).toBe(text);
  });

  it('says what did not happen, and offers another try', async () => {
    const onRetry = jest.fn();
    const alert = show({ code: 'offline' }, { summary: message('Not saved.'), onRetry });
    await userEvent.click(screen.getByRole('button', { name: 'Try again' }));

    expect(alert).toHaveTextContent(/^Not saved\. The server did not answer/);
    expect(onRetry).toHaveBeenCalledTimes(1);
  });

  it('offers none on a host without an API', () => {
    show({ code: 'no_api' }, { onRetry: jest.fn() });
    expect(screen.queryByRole('button')).toBeNull();
  });
});
