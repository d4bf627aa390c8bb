import { useEffect } from 'react';
import { FormattedMessage, useIntl } from 'react-intl';
import Button from 'components/Button';
import ButtonLink from 'components/ButtonLink';
import { PasswordField } from 'components/Field';
import Form from 'components/Form';
import useForm from 'components/Form/useForm';
import Notice from 'components/Notice';
import Page from 'components/Page';
import { MIN_PASSWORD_LENGTH, newAccountRules, signInRules } from 'shared/accounts/rules';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { selectHash } from 'store/selectors';
import { FORGOT_PATH } from '../constants';
import failures from '../failures';
import styles from '../LoginPage/styles.module.css';
import { selectSession } from '../selectors';
import { changeFailed, checkLink, resetPassword } from './actions';
import common, { reset as messages } from './messages';
import usePasswordSlice from './usePasswordSlice';

const rules = { newPassword: newAccountRules.password, repeated: signInRules.password };

/** Where the link in a mail leads. Opening it changes nothing, so a mail scanner cannot use it up. */
export default function ResetPage() {
  const { formatMessage, locale } = useIntl();
  const dispatch = useAppDispatch();
  const token = /^#token=([\w-]{43})/.exec(useAppSelector(selectHash))?.[1];
  const { status, failure, email } = usePasswordSlice();
  const { visitor } = useAppSelector(selectSession);
  const isBusy = status === 'saving';

  // Each time that the session has loaded, because that empties the slice.
  useEffect(() => {
    if (token && visitor.status !== 'unknown') dispatch(checkLink(token));
  }, [dispatch, token, visitor]);

  const form = useForm({
    rules,
    labels: { ...common, ...messages },
    isBusy,
    failure,
    warn: 'never',
    onSubmit({ newPassword, repeated }) {
      if (newPassword === repeated)
        return dispatch(resetPassword(token ?? '', newPassword, locale));
      const fieldDetails = { repeated: formatMessage(messages.differs) };
      return dispatch(
        changeFailed({ code: 'invalid_fields', fields: { repeated: 'wrong' }, fieldDetails }),
      );
    },
  });

  const submit = (
    <Button type="submit" isPrimary aria-disabled={isBusy}>
      <FormattedMessage {...messages.submit} />
    </Button>
  );
  const askAgain = (
    <ButtonLink to={FORGOT_PATH}>
      <FormattedMessage {...messages.askAgain} />
    </ButtonLink>
  );

  return (
    <Page isCard title={formatMessage(messages.title)} intro={email}>
      <div className={styles.column}>
        {!token || failure?.code === 'invalid_link' ? (
          <Notice isError actions={askAgain}>
            <FormattedMessage {...messages.invalidLink} />
          </Notice>
        ) : (
          <Form {...form.props} explanations={failures} actions={submit}>
            {/* Tells a password manager whose password this is. */}
            <input hidden readOnly autoComplete="username" value={email} />
            <PasswordField
              {...form.field('newPassword')}
              hint={formatMessage(common.hint, { min: MIN_PASSWORD_LENGTH })}
              autoComplete="new-password"
            />
            <PasswordField {...form.field('repeated')} autoComplete="new-password" />
          </Form>
        )}
      </div>
    </Page>
  );
}
