import { act, screen } from '@testing-library/react';
import { localeFailed } from 'containers/LanguageProvider/actions';
import { renderWithProviders } from 'testing/renderWithProviders';
import LocaleSelect from '..';

describe('<LocaleSelect />', () => {
  it('switches to German', async () => {
    const { user } = renderWithProviders(<LocaleSelect />);
    await user.selectOptions(screen.getByLabelText('Language'), 'de');
    expect(await screen.findByLabelText('Sprache')).toHaveValue('de');
  });

  it('says that a language did not load, and shows the one in force', () => {
    const { store } = renderWithProviders(<LocaleSelect />);
    act(() => void store.dispatch(localeFailed('de')));

    expect(screen.getByRole('alert')).toHaveTextContent('could not be loaded');
    expect(screen.getByLabelText('Language')).toHaveValue('en');
  });
});
