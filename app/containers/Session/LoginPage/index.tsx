import { useEffect } from 'react';
import { FormattedMessage, useIntl } from 'react-intl';
import { Link, useLocation } from 'react-router-dom'; // @accounts
import Button from 'components/Button';
import { PasswordField } from 'components/Field';
import Form from 'components/Form';
import useForm from 'components/Form/useForm';
import Page from 'components/Page';
import { MIN_PASSWORD_LENGTH } from 'shared/accounts/rules';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { RESTART_ON_REMOUNT } from 'utils/constants';
import { useInjectReducer } from 'utils/injectReducer';
import { useInjectSaga } from 'utils/injectSaga';
import backEnd from '../backEnd';
import { FORGOT_PATH } from '../constants'; // @accounts
import failures from '../failures';
import NameField from '../NameField';
import useSession from '../useSession';
import { openForm, submitForm } from './actions';
import { KEY } from './constants';
import messages from './messages';
import modes from './modes';
import reducer from './reducer';
import saga from './saga';
import { selectLogin } from './selectors';
import styles from './styles.module.css';

/** What depends on whether users give an email or a username. */
const WORDING = {
  email: { intro: messages.intro, explanations: failures },
  username: {
    intro: messages.usernameIntro,
    explanations: { ...failures, wrong_credentials: messages.wrongUsername },
  },
};

export default function LoginPage() {
  const session = useSession();
  useInjectReducer({ key: KEY, reducer });
  useInjectSaga({ key: KEY, saga, mode: RESTART_ON_REMOUNT });
  const { formatMessage } = useIntl();
  const dispatch = useAppDispatch();
  const { mode, isBusy, failure } = useAppSelector(selectLogin);
  const { rules, passwordLabel, autoComplete } = modes[mode];
  const { intro, explanations } = WORDING[backEnd.signsInWith];

  // @accounts-start
  // The page that a mail links to leads here.
  const email = useLocation<{ newPasswordFor?: string } | null>().state?.newPasswordFor;
  // @accounts-end

  useEffect(() => {
    dispatch(openForm('signIn'));
  }, [dispatch]);

  const form = useForm({
    rules: rules(),
    labels: messages,
    initial: { email }, // @accounts
    isBusy,
    failure,
    warn: 'never',
    onSubmit: (credentials) => dispatch(submitForm(credentials)),
  });

  // @accounts-start
  const isNew = mode === 'createAccount';
  const isKnown = session.visitor.status !== 'unknown' || session.failure !== null;
  const canSwitch = isNew || (isKnown && !session.offers.isSignUpClosed);

  function switchMode() {
    if (isBusy) return;
    form.clearErrors();
    dispatch(openForm(isNew ? 'signIn' : 'createAccount'));
  }
  // @accounts-end

  const actions = (
    <>
      <Button type="submit" isPrimary aria-disabled={isBusy}>
        <FormattedMessage {...messages[mode]} />
      </Button>
      {/* @accounts-start */}
      {canSwitch && (
        <Button aria-disabled={isBusy} onClick={switchMode}>
          <FormattedMessage {...(isNew ? messages.toSignIn : messages.toCreateAccount)} />
        </Button>
      )}
      {/* @accounts-end */}
    </>
  );

  function chooseIntro() {
    if (email && !isNew) return messages.hasNewPassword; // @accounts
    return session.visitor.status === 'expired' ? messages.expired : intro;
  }

  return (
    <Page isCard title={formatMessage(messages[mode])} intro={formatMessage(chooseIntro())}>
      <div className={styles.column}>
        <Form {...form.props} explanations={explanations} actions={actions}>
          <NameField
            {...form.field(backEnd.signsInWith)}
            isEmail={backEnd.signsInWith === 'email'}
          />
          <PasswordField
            {...form.field('password')}
            label={formatMessage(passwordLabel, { min: MIN_PASSWORD_LENGTH })}
            autoComplete={autoComplete}
          />
        </Form>
        {/* @accounts-start */}
        {session.offers.hasMail && !isNew && (
          <p className={styles.below}>
            <Link to={FORGOT_PATH}>
              <FormattedMessage {...messages.forgot} />
            </Link>
          </p>
        )}
        {/* @accounts-end */}
      </div>
    </Page>
  );
}
