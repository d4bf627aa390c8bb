import { defineMessages } from 'react-intl';

export default defineMessages({
  appName: {
    id: 'app.Layout.appName',
    defaultMessage: 'Bedplate',
  },
  skip: { id: 'app.Layout.skip', defaultMessage: 'Skip to content' },
  note: { id: 'app.Layout.note', defaultMessage: 'A base to build on. MIT licensed.' }, // @example
});
