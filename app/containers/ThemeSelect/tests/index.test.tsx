import { screen } from '@testing-library/react';
import { renderWithProviders } from 'testing/renderWithProviders';
import ThemeSelect from '..';

describe('<ThemeSelect />', () => {
  it('applies a choice, and has it again on the next visit', async () => {
    const { user, unmount } = renderWithProviders(<ThemeSelect />);
    await user.selectOptions(screen.getByLabelText('Theme'), 'Dark');
    expect(document.documentElement).toHaveAttribute('data-theme', 'dark');
    unmount();

    renderWithProviders(<ThemeSelect />);
    expect(screen.getByLabelText('Theme')).toHaveValue('dark');
  });

  it('follows the system when what is stored is no theme', () => {
    localStorage.setItem('bedplate:theme', 'sepia');
    renderWithProviders(<ThemeSelect />);
    expect(document.documentElement).toHaveAttribute('data-theme', 'system');
  });
});
