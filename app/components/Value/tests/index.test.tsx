import { renderWithProviders } from 'testing/renderWithProviders';
import { DateTimeValue } from '..';

it.each([
  ['2030-01-31T12:30:00.123456', '2030-01-31T12:30:00.123456Z'],
  ['2030-01-31 12:30:00', '2030-01-31T12:30:00Z'],
  ['2030-01-31T12:30:00-05:00', '2030-01-31T12:30:00-05:00'],
])('the moment %s is %s, whatever the reader’s time zone', (value, moment) => {
  const { container } = renderWithProviders(<DateTimeValue value={value} />);
  expect(container.querySelector('time')).toHaveAttribute('datetime', moment);
});
