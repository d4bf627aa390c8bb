import { FormattedMessage, useIntl } from 'react-intl';
import { Link } from 'react-router-dom';
import Notice from 'components/Notice';
import Page from 'components/Page';
import messages from './messages';

export default function NotFoundPage() {
  const { formatMessage } = useIntl();

  return (
    <Page title={formatMessage(messages.title)}>
      <Notice
        actions={
          <Link to="/">
            <FormattedMessage {...messages.home} />
          </Link>
        }
      >
        <FormattedMessage {...messages.explanation} />
      </Notice>
    </Page>
  );
}
