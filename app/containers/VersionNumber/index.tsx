import { useEffect } from 'react';
import { FormattedMessage } from 'react-intl';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { useInjectReducer } from 'utils/injectReducer';
import { useInjectSaga } from 'utils/injectSaga';
import { loadVersion } from './actions';
import { KEY } from './constants';
import messages from './messages';
import reducer from './reducer';
import saga from './saga';
import { selectVersion } from './selectors';
import styles from './styles.module.css';

export default function VersionNumber() {
  useInjectReducer({ key: KEY, reducer });
  useInjectSaga({ key: KEY, saga });
  const dispatch = useAppDispatch();
  const version = useAppSelector(selectVersion);

  useEffect(() => {
    dispatch(loadVersion());
  }, [dispatch]);

  if (!version) return null;
  return (
    <span className={styles.version}>
      <FormattedMessage {...messages.version} values={{ version }} />
    </span>
  );
}
