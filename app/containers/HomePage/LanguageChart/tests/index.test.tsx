import { screen } from '@testing-library/react';
import { List } from 'immutable';
import { renderWithProviders } from 'testing/renderWithProviders';
import LanguageChart from '..';

function renderChart(counts) {
  const languages = List(counts.map((count, index) => ({ name: 'ABCDEF'[index], count })));
  renderWithProviders(<LanguageChart languages={languages} />);
  return screen.queryByRole('figure');
}

describe('<LanguageChart />', () => {
  it('names four languages and sums up the rest', () => {
    expect(renderChart([4, 2, 1, 1, 1, 1])).toHaveTextContent('A 40%B 20%C 10%D 10%Others 20%');
  });

  it('names a fifth language when it is the last', () => {
    expect(renderChart([1, 1, 1, 1, 1])).toHaveTextContent('E 20%');
  });

  it('draws nothing without languages', () => {
    expect(renderChart([])).toBeNull();
  });
});
