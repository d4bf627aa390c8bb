import { defineMessages, FormattedMessage, useIntl } from 'react-intl';
import { Link } from 'react-router-dom';
import Notice from 'components/Notice';
import Page from 'components/Page';

const messages = defineMessages({
  title: { id: 'app.NotFoundPage.title', defaultMessage: 'Page not found' },
  explanation: {
    id: 'app.NotFoundPage.explanation',
    defaultMessage: 'There is nothing at this address. It may be mistyped, or the page has moved.',
  },
  home: { id: 'app.NotFoundPage.home', defaultMessage: 'Go to the start page' },
});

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
