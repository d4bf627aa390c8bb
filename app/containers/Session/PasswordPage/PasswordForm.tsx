import { FormattedMessage, useIntl } from 'react-intl';
import Button from 'components/Button';
import { PasswordField } from 'components/Field';
import Form from 'components/Form';
import useForm from 'components/Form/useForm';
import { MIN_PASSWORD_LENGTH, passwordChangeRules } from 'shared/accounts/rules';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import failures from '../failures';
import { selectUser } from '../selectors';
import { changePassword } from './actions';
import messages from './messages';
import { selectPasswordChange } from './selectors';

export default function PasswordForm() {
  const { formatMessage } = useIntl();
  const dispatch = useAppDispatch();
  const user = useAppSelector(selectUser);
  const { status, failure } = useAppSelector(selectPasswordChange);
  const isBusy = status === 'saving';

  const form = useForm({
    rules: passwordChangeRules,
    labels: messages,
    isBusy,
    failure,
    warn: 'never',
    onSubmit: (passwords) => dispatch(changePassword(passwords)),
  });

  const actions = (
    <Button type="submit" isPrimary aria-disabled={isBusy}>
      <FormattedMessage {...messages.submit} />
    </Button>
  );

  return (
    <Form {...form.props} explanations={failures} actions={actions}>
      {/* Tells a password manager whose password this is. */}
      <input hidden readOnly autoComplete="username" value={user?.email ?? ''} />
      <PasswordField {...form.field('currentPassword')} autoComplete="current-password" />
      <PasswordField
        {...form.field('newPassword')}
        hint={formatMessage(messages.hint, { min: MIN_PASSWORD_LENGTH })}
        autoComplete="new-password"
      />
    </Form>
  );
}
