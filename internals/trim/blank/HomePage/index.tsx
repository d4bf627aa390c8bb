import { useIntl } from 'react-intl';
import Page from 'components/Page';
import messages from './messages';

export default function HomePage() {
  const { formatMessage } = useIntl();
  return <Page title={formatMessage(messages.title)} intro={formatMessage(messages.intro)} />;
}
