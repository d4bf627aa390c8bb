import { useIntl } from 'react-intl';
import Page from 'components/Page';
import RequireSignIn from '../RequireSignIn';
import messages from './messages';
import Outcome from './Outcome';
import PasswordForm from './PasswordForm';
import usePasswordSlice from './usePasswordSlice';

export default function PasswordPage() {
  const { formatMessage } = useIntl();
  const { status } = usePasswordSlice();

  return (
    <Page title={formatMessage(messages.title)} intro={formatMessage(messages.intro)}>
      <RequireSignIn>
        {status === 'changed' ? <Outcome text={messages.changed} /> : <PasswordForm />}
      </RequireSignIn>
    </Page>
  );
}
