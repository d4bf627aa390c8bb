import { defineMessages, FormattedMessage, useIntl } from 'react-intl';
import Select from 'components/Select';
import { changeLocale } from 'containers/LanguageProvider/actions';
import { selectLocale, selectLocaleChange } from 'containers/LanguageProvider/reducer';
import { locales } from 'i18n';
import { useAppDispatch, useAppSelector } from 'store/hooks';

const messages = defineMessages({
  label: { id: 'app.LocaleSelect.label', defaultMessage: 'Language' },
  failed: {
    id: 'app.LocaleSelect.failed',
    defaultMessage: 'That language could not be loaded. Check your connection and choose it again.',
  },
});

const options = locales.map(({ code, name }) => ({ value: code, label: name, lang: code }));

export default function LocaleSelect() {
  const { formatMessage } = useIntl();
  const dispatch = useAppDispatch();
  const locale = useAppSelector(selectLocale);
  const change = useAppSelector(selectLocaleChange);

  return (
    <>
      {change?.status === 'failed' && (
        <p role="alert">
          <FormattedMessage {...messages.failed} />
        </p>
      )}
      <Select
        label={formatMessage(messages.label)}
        options={options}
        value={change?.status === 'loading' ? change.locale : locale}
        onChange={(code) => dispatch(changeLocale(code))}
      />
    </>
  );
}
