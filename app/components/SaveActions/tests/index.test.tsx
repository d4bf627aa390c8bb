import { screen } from '@testing-library/react';
import { renderWithProviders } from 'testing/renderWithProviders';
import SaveActions from '..';

describe('<SaveActions />', () => {
  it('submits with a button, and cancels with a link', () => {
    renderWithProviders(<SaveActions isBusy={false} cancelTo="/things" />);
    expect(screen.getByRole('button', { name: 'Save' })).toHaveAttribute('type', 'submit');
    expect(screen.getByRole('link', { name: 'Cancel' })).toHaveAttribute('href', '/things');
  });
});
