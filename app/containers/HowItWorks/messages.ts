import { defineMessages } from 'react-intl';

export default defineMessages({
  title: { id: 'app.HowItWorks.title', defaultMessage: 'How it works' },
  unavailable: {
    id: 'app.HowItWorks.unavailable',
    defaultMessage: 'The panel could not be loaded. Try again.',
  },
});
