import { FormattedMessage, useIntl } from 'react-intl';
import Button from 'components/Button';
import Form from 'components/Form';
import useForm from 'components/Form/useForm';
import Page from 'components/Page';
import { forgotRules } from 'shared/accounts/reset';
import { useAppDispatch } from 'store/hooks';
import failures from '../failures';
import styles from '../LoginPage/styles.module.css';
import NameField from '../NameField';
import { askForLink } from './actions';
import { forgot as messages } from './messages';
import Outcome from './Outcome';
import usePasswordSlice from './usePasswordSlice';

export default function ForgotPage() {
  const { formatMessage, locale } = useIntl();
  const dispatch = useAppDispatch();
  const { status, failure } = usePasswordSlice();
  const isBusy = status === 'saving';

  const form = useForm({
    rules: forgotRules,
    labels: messages,
    isBusy,
    failure,
    warn: 'never',
    onSubmit: ({ email }) => dispatch(askForLink(email, locale)),
  });

  const submit = (
    <Button type="submit" isPrimary aria-disabled={isBusy}>
      <FormattedMessage {...messages.submit} />
    </Button>
  );

  return (
    <Page isCard title={formatMessage(messages.title)} intro={formatMessage(messages.intro)}>
      <div className={styles.column}>
        {status === 'requested' ? (
          <Outcome text={messages.requested} />
        ) : (
          <Form {...form.props} explanations={failures} actions={submit}>
            <NameField {...form.field('email')} />
          </Form>
        )}
      </div>
    </Page>
  );
}
