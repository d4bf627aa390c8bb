import { useLayoutEffect } from 'react';
import { useIntl } from 'react-intl';
import Select from 'components/Select';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { useInjectReducer } from 'utils/injectReducer';
import { useInjectSaga } from 'utils/injectSaga';
import { changeTheme } from './actions';
import { KEY, THEMES } from './constants';
import messages from './messages';
import reducer from './reducer';
import saga from './saga';
import { selectTheme } from './selectors';

export default function ThemeSelect() {
  useInjectReducer({ key: KEY, reducer });
  useInjectSaga({ key: KEY, saga });
  const { formatMessage } = useIntl();
  const dispatch = useAppDispatch();
  const theme = useAppSelector(selectTheme);

  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);

  return (
    <Select
      label={formatMessage(messages.label)}
      options={THEMES.map((value) => ({ value, label: formatMessage(messages[value]) }))}
      value={theme}
      onChange={(value) => dispatch(changeTheme(value))}
    />
  );
}
