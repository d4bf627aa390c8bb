import { useMemo, useSyncExternalStore, type ReactNode } from 'react';
import { createIntl, RawIntlProvider, ReactIntlErrorCode } from 'react-intl';
import { DEFAULT_LOCALE } from 'i18n';
import { useAppSelector } from 'store/hooks';
import { assumptions } from 'utils/prerendered';
import reportError from 'utils/reportError';
import { selectLocale, selectMessages } from './selectors';
import withPrerenderedFormats from './withPrerenderedFormats';

function onError(error: { code: string }) {
  // Falling back to the default language is by design. `npm run extract-intl` counts the gaps.
  if (error.code !== (ReactIntlErrorCode.MISSING_TRANSLATION as string)) reportError(error);
}

const subscribe = () => () => undefined;
// A page without a date or a number is spared the second render.
const sharesFormats = typeof document === 'undefined' || assumptions.formats.length > 0;

export default function LanguageProvider({ children }: { children: ReactNode }) {
  const locale = useAppSelector(selectLocale);
  const messages = useAppSelector(selectMessages);
  // React asks the last function in Node and while it hydrates, then renders again with the other.
  const isPrerendered = useSyncExternalStore(
    subscribe,
    () => false,
    () => sharesFormats,
  );

  const intl = useMemo(() => {
    const own = createIntl({ locale, defaultLocale: DEFAULT_LOCALE, messages, onError });
    return isPrerendered ? withPrerenderedFormats(own) : own;
  }, [locale, messages, isPrerendered]);

  return <RawIntlProvider value={intl}>{children}</RawIntlProvider>;
}
