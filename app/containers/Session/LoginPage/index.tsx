import { useEffect } from 'react';
import { FormattedMessage, useIntl } from 'react-intl';
import BoardFailure from 'components/BoardFailure';
import useFieldError from 'components/BoardFailure/useFieldError';
import Button from 'components/Button';
import Form from 'components/Form';
import Page from 'components/Page';
import TextInput from 'components/TextInput';
import { MIN_PASSWORD_LENGTH } from 'shared/validation';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { RESTART_ON_REMOUNT } from 'utils/constants';
import { useInjectReducer } from 'utils/injectReducer';
import { useInjectSaga } from 'utils/injectSaga';
import useSession from '../useSession';
import { openForm, submitForm } from './actions';
import { KEY } from './constants';
import messages from './messages';
import reducer from './reducer';
import saga from './saga';
import { selectLogin } from './selectors';
import styles from './styles.module.css';

export default function LoginPage() {
  const { visitor } = useSession();
  useInjectReducer({ key: KEY, reducer });
  useInjectSaga({ key: KEY, saga, mode: RESTART_ON_REMOUNT });
  const { formatMessage } = useIntl();
  const dispatch = useAppDispatch();
  const { mode, isBusy, failure } = useAppSelector(selectLogin);
  const errorOf = useFieldError(failure);
  const isNew = mode === 'createAccount';

  useEffect(() => {
    dispatch(openForm('signIn'));
  }, [dispatch]);

  function submit(data: FormData) {
    dispatch(submitForm({ email: data.get('email'), password: data.get('password') }));
  }

  function switchMode() {
    if (!isBusy) dispatch(openForm(isNew ? 'signIn' : 'createAccount'));
  }

  const actions = (
    <>
      <Button type="submit" isPrimary aria-disabled={isBusy}>
        <FormattedMessage {...messages[mode]} />
      </Button>
      <Button aria-disabled={isBusy} onClick={switchMode}>
        <FormattedMessage {...(isNew ? messages.toSignIn : messages.toCreateAccount)} />
      </Button>
    </>
  );

  return (
    <Page
      title={formatMessage(messages[mode])}
      intro={formatMessage(visitor.status === 'expired' ? messages.expired : messages.intro)}
    >
      <div className={styles.column}>
        <Form errors={failure?.fields} actions={actions} onSubmit={submit}>
          <TextInput
            label={formatMessage(messages.email)}
            error={errorOf('email')}
            name="email"
            // Not type="email": browsers differ in how they rewrite an international domain.
            inputMode="email"
            autoComplete="username"
            autoCapitalize="none"
            spellCheck={false}
            required
          />
          <TextInput
            label={formatMessage(isNew ? messages.newPassword : messages.password, {
              min: MIN_PASSWORD_LENGTH,
            })}
            error={errorOf('password')}
            name="password"
            type="password"
            autoComplete={isNew ? 'new-password' : 'current-password'}
            required
          />
          {failure && !failure.fields && <BoardFailure failure={failure} />}
        </Form>
      </div>
    </Page>
  );
}
