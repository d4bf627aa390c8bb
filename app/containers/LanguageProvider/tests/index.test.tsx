import { act, screen } from '@testing-library/react';
import { FormattedMessage } from 'react-intl';
import { locales } from 'i18n';
import { takeConsoleOutput } from 'testing/failOnConsole';
import { renderWithProviders } from 'testing/renderWithProviders';
import { changeLocale, restoreLocale } from '../actions';

// A private-use region, so that these never clash with a real catalogue.
locales.splice(
  0,
  Infinity,
  { code: 'en', dir: 'ltr' },
  { code: 'pt-XA', dir: 'ltr' },
  { code: 'pt-XA-lusa1', dir: 'ltr' },
  { code: 'ar-XA', dir: 'rtl' },
  { code: 'fr-XA', dir: 'ltr' },
);
jest.mock('../../../translations/pt-XA.json', () => ({ a: 'parent', b: 'parent' }), {
  virtual: true,
});
jest.mock('../../../translations/pt-XA-lusa1.json', () => ({ a: 'own' }), { virtual: true });
jest.mock('../../../translations/ar-XA.json', () => ({}), { virtual: true });

function renderMessages() {
  const { store } = renderWithProviders(
    ['a', 'b', 'c'].map((id) => (
      <p key={id}>
        <FormattedMessage id={id} defaultMessage="default" />
      </p>
    )),
  );
  return {
    dispatch: (...actions) => act(() => Promise.all(actions.map(store.dispatch))),
    locale: () => store.getState().language.locale,
  };
}

const browserPrefers = (...tags) => jest.spyOn(navigator, 'languages', 'get').mockReturnValue(tags);

describe('languages', () => {
  it('fall back message by message: the locale, its parent, the default', async () => {
    await renderMessages().dispatch(changeLocale('pt-XA-lusa1'));
    const texts = screen.getAllByRole('paragraph').map((paragraph) => paragraph.textContent);
    expect(texts).toEqual(['own', 'parent', 'default']);
  });

  it('set lang and dir', async () => {
    await renderMessages().dispatch(changeLocale('ar-XA'));
    expect(document.documentElement).toMatchObject({ lang: 'ar-XA', dir: 'rtl' });
  });

  it('follow the browser until the user chooses', async () => {
    const { dispatch, locale } = renderMessages();
    browserPrefers('ja', 'ar');
    await dispatch(restoreLocale());
    expect(locale()).toBe('ar-XA');

    browserPrefers('ja');
    await dispatch(restoreLocale());
    expect(locale()).toBe('en');

    await dispatch(changeLocale('pt-XA'));
    await dispatch(restoreLocale());
    expect(locale()).toBe('pt-XA');
  });

  it('end on the last choice, although an earlier one loads later', async () => {
    const { dispatch, locale } = renderMessages();
    await dispatch(changeLocale('pt-XA'), changeLocale('en'));
    expect([locale(), document.documentElement.lang]).toEqual(['en', 'en']);
  });

  it.each([
    ['fr-XA', 'fr-XA.json'],
    ['ja', 'not among the locales'],
  ])('stay as they are when %s cannot be loaded', async (code, reason) => {
    const { dispatch, locale } = renderMessages();
    await dispatch(changeLocale(code));

    expect(takeConsoleOutput()).toContain(reason);
    expect([locale(), localStorage.length]).toEqual(['en', 0]);
  });
});
