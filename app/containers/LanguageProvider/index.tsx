import type { ReactNode } from 'react';
import { IntlProvider, ReactIntlErrorCode } from 'react-intl';
import { DEFAULT_LOCALE } from 'i18n';
import { useAppSelector } from 'store/hooks';
import reportError from 'utils/reportError';
import { selectLocale, selectMessages } from './selectors';

function onError(error: { code: string }) {
  // Falling back to the default language is by design. `npm run extract-intl` counts the gaps.
  if (error.code !== (ReactIntlErrorCode.MISSING_TRANSLATION as string)) reportError(error);
}

export default function LanguageProvider({ children }: { children: ReactNode }) {
  const locale = useAppSelector(selectLocale);
  const messages = useAppSelector(selectMessages);

  return (
    <IntlProvider
      locale={locale}
      defaultLocale={DEFAULT_LOCALE}
      messages={messages}
      onError={onError}
    >
      {children}
    </IntlProvider>
  );
}
