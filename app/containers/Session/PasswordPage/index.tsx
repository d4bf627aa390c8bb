import { useLayoutEffect } from 'react';
import { FormattedMessage, useIntl } from 'react-intl';
import { useLocation } from 'react-router-dom';
import Page from 'components/Page';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { useInjectReducer } from 'utils/injectReducer';
import { useInjectSaga } from 'utils/injectSaga';
import RequireSignIn from '../RequireSignIn';
import { openForm } from './actions';
import { KEY } from './constants';
import messages from './messages';
import PasswordForm from './PasswordForm';
import reducer from './reducer';
import saga from './saga';
import { selectPasswordChange } from './selectors';
import styles from './styles.module.css';

/** The focus must not vanish with the form. */
const takeFocus = (element: HTMLElement | null) => element?.focus();

export default function PasswordPage() {
  useInjectReducer({ key: KEY, reducer });
  useInjectSaga({ key: KEY, saga });
  const { formatMessage } = useIntl();
  const dispatch = useAppDispatch();
  const { status } = useAppSelector(selectPasswordChange);
  const visit = useLocation().key;

  // Before the paint, or the outcome of the last visit would flash up.
  useLayoutEffect(() => {
    dispatch(openForm());
  }, [dispatch, visit]);

  return (
    <Page title={formatMessage(messages.title)} intro={formatMessage(messages.intro)}>
      <RequireSignIn>
        {status === 'changed' ? (
          <p ref={takeFocus} role="status" tabIndex={-1} className={styles.changed}>
            <FormattedMessage {...messages.changed} />
          </p>
        ) : (
          <PasswordForm />
        )}
      </RequireSignIn>
    </Page>
  );
}
