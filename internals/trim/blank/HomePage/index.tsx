import { defineMessages, useIntl } from 'react-intl';
import Page from 'components/Page';

const messages = defineMessages({
  title: { id: 'app.HomePage.title', defaultMessage: 'Welcome' },
  intro: {
    id: 'app.HomePage.intro',
    defaultMessage: 'Edit this page in app/containers/HomePage, or add one with npm run generate.',
  },
});

export default function HomePage() {
  const { formatMessage } = useIntl();
  return <Page title={formatMessage(messages.title)} intro={formatMessage(messages.intro)} />;
}
