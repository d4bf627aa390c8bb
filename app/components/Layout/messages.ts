import { defineMessages } from 'react-intl';

export default defineMessages({
  appName: {
    id: 'app.Layout.appName',
    defaultMessage: 'Bedplate',
  },
  skip: { id: 'app.Layout.skip', defaultMessage: 'Skip to content' },
});
