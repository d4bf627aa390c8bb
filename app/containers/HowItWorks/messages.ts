import { defineMessages } from 'react-intl';

export default defineMessages({
  title: { id: 'app.HowItWorks.title', defaultMessage: 'How it works' },
});
