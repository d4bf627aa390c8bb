import { FormattedMessage, useIntl } from 'react-intl';
import Select from 'components/Select';
import { changeLocale } from 'containers/LanguageProvider/actions';
import { selectLocale, selectLocaleChange } from 'containers/LanguageProvider/selectors';
import { locales } from 'i18n';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import messages from './messages';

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
