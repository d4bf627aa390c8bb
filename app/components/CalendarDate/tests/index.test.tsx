import { render } from '@testing-library/react';
import { IntlProvider } from 'react-intl';
import CalendarDate from '..';

const shown = (value, timeZone) =>
  render(
    <IntlProvider locale="en" timeZone={timeZone}>
      <CalendarDate value={value} />
    </IntlProvider>,
  ).container.textContent;

describe('<CalendarDate />', () => {
  it.each(['Pacific/Pago_Pago', 'Pacific/Kiritimati'])('shows the same day in %s', (zone) => {
    expect(shown('2030-01-01', zone)).toBe('Jan 1, 2030');
  });

  it('shows what is no date as it is', () => {
    expect(shown('soon')).toBe('soon');
  });
});
