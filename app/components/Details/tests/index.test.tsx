import { screen } from '@testing-library/react';
import { BooleanValue, DateValue, NumberValue, OptionValue, TextValue } from 'components/Value';
import { renderWithProviders } from 'testing/renderWithProviders';
import Details from '..';

const message = (text) => ({ id: 'app.Details.test', defaultMessage: text });

const columns = [
  ({ text }) => <TextValue value={text} />,
  ({ number }) => <NumberValue value={number} />,
  ({ flag }) => <BooleanValue value={flag} />,
  ({ day }) => <DateValue value={day} />,
  ({ option }) => <OptionValue value={option} options={{ open: message('Open') }} />,
].map((render, index) => ({ name: String(index), label: message('Label'), render }));

describe('<Details />', () => {
  it.each([
    [
      { text: '<b>', number: 1234.56789, flag: true, day: '2030-01-01', option: 'open' },
      ['<b>', '1,234.56789', 'Yes', 'Jan 1, 2030', 'Open'],
    ],
    [{ number: 0, option: 'constructor' }, ['–', '0', 'No', '–', 'constructor']],
    [{}, ['–', '–', 'No', '–', '–']],
  ])('shows %j', (row, texts) => {
    renderWithProviders(<Details title={message('Thing')} row={row} columns={columns} />);
    expect(screen.getAllByRole('definition').map((each) => each.textContent)).toEqual(texts);
  });
});
