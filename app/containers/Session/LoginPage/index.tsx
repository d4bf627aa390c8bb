import { useEffect } from 'react';
import { FormattedMessage, useIntl } from 'react-intl';
import Button from 'components/Button';
import { PasswordField, TextField } from 'components/Field';
import Form from 'components/Form';
import useForm from 'components/Form/useForm';
import Page from 'components/Page';
import { MIN_PASSWORD_LENGTH, newAccountRules, signInRules } from 'shared/accounts/rules';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { RESTART_ON_REMOUNT } from 'utils/constants';
import { useInjectReducer } from 'utils/injectReducer';
import { useInjectSaga } from 'utils/injectSaga';
import failures from '../failures';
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
  const isNew = mode === 'createAccount';

  useEffect(() => {
    dispatch(openForm('signIn'));
  }, [dispatch]);

  const form = useForm({
    rules: isNew ? newAccountRules : signInRules,
    labels: messages,
    isBusy,
    failure,
    warn: 'never',
    onSubmit: (credentials) => dispatch(submitForm(credentials)),
  });

  function switchMode() {
    if (isBusy) return;
    form.clearErrors();
    dispatch(openForm(isNew ? 'signIn' : 'createAccount'));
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
      isCard
      title={formatMessage(messages[mode])}
      intro={formatMessage(visitor.status === 'expired' ? messages.expired : messages.intro)}
    >
      <div className={styles.column}>
        <Form {...form.props} explanations={failures} actions={actions}>
          <TextField
            {...form.field('email')}
            // Not type="email": browsers differ in how they rewrite an international domain.
            inputMode="email"
            autoComplete="username"
            autoCapitalize="none"
            spellCheck={false}
          />
          <PasswordField
            {...form.field('password')}
            label={formatMessage(isNew ? messages.newPassword : messages.password, {
              min: MIN_PASSWORD_LENGTH,
            })}
            autoComplete={isNew ? 'new-password' : 'current-password'}
          />
        </Form>
      </div>
    </Page>
  );
}
