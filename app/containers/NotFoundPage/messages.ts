import { defineMessages } from 'react-intl';

export default defineMessages({
  title: { id: 'app.NotFoundPage.title', defaultMessage: 'Page not found' },
  explanation: {
    id: 'app.NotFoundPage.explanation',
    defaultMessage: 'There is nothing at this address. It may be mistyped, or the page has moved.',
  },
  home: { id: 'app.NotFoundPage.home', defaultMessage: 'Go to the start page' },
});
